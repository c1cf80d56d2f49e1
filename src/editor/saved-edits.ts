import { load, save, type Loaded } from './storage';

export interface SavedEdit {
  source: string;
  /** The fingerprint of the file that the edit began from. */
  original: string;
}

const isEdit = ({ source, original }: Partial<SavedEdit>): boolean =>
  typeof source === 'string' && typeof original === 'string';

/** FNV-1a. Line ends do not count, so a checkout on Windows is the same original. */
export function fingerprint(source: string): string {
  let hash = 0x811c9dc5;
  for (const character of source.replaceAll('\r\n', '\n')) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

/** A demo's saved edits, by file name. */
export function loadEdits(storyId: string): Loaded<SavedEdit> {
  return load(`edit:${storyId}:`, isEdit);
}

export function saveEdit(storyId: string, file: string, edit?: SavedEdit): string | undefined {
  return save(`edit:${storyId}:${file}`, edit, isEdit);
}
