import { useState } from 'react';
import type { SourceFile } from '../demo/example-module';
import { fingerprint, loadEdits, saveEdit, type SavedEdit } from './saved-edits';

export type DraftMap = ReadonlyMap<string, SavedEdit>;

export interface Drafts {
  /** The reader's version of each file that they have changed. */
  all: DraftMap;
  /** What went wrong with storage. */
  notice?: string;
  /** Each of these returns the drafts as they now are. */
  write: (file: SourceFile, source: string) => DraftMap;
  replaceAll: (next: DraftMap) => DraftMap;
}

/** One demo's edits, saved at every change. */
export function useDrafts(storyId: string): Drafts {
  const [{ records: all, notice }, setState] = useState<{ records: DraftMap; notice?: string }>(
    () => loadEdits(storyId),
  );

  function store(next: DraftMap, names: string[]): DraftMap {
    const notices = names.map((name) => saveEdit(storyId, name, next.get(name)));
    setState({ records: next, notice: notices.find(Boolean) });
    return next;
  }

  function write({ name, source: original }: SourceFile, source: string): DraftMap {
    const next = new Map(all);
    if (source === original.replaceAll('\r\n', '\n')) next.delete(name);
    else next.set(name, { source, original: all.get(name)?.original ?? fingerprint(original) });
    return store(next, [name]);
  }

  return { all, notice, write, replaceAll: (next) => store(next, [...all.keys(), ...next.keys()]) };
}
