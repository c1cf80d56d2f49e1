import type { Recording } from './recording';

const files = import.meta.glob<Recording>('./recordings/**/*.json', { import: 'default' });

/** `id` is `chapter/lesson/scenario`. */
export async function loadRecording(id: string): Promise<Recording | undefined> {
  return files[`./recordings/${id}.json`]?.();
}
