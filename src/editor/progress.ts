import { load, save, type Loaded } from './storage';

interface Progress {
  solved: true;
}

const isProgress = ({ solved }: Partial<Progress>): boolean => solved === true;

/** The solved exercises, by story id. */
export function loadSolved(): Loaded<Progress> {
  return load('exercise:', isProgress);
}

export function markSolved(storyId: string): string | undefined {
  return save<Progress>(`exercise:${storyId}`, { solved: true }, isProgress);
}
