import { useEffect, useRef, useState } from 'react';
import type { Edits, SourceFile } from '../demo/example-module';
import { DEBOUNCE_MS } from './debounce';
import { fingerprint } from './saved-edits';
import { TOO_LARGE } from './source-text';
import { useDrafts, type DraftMap } from './use-drafts';

export interface Editing {
  /** The files to show: the reader's versions, once they are open or running. */
  files: SourceFile[];
  isOpen: boolean;
  /** The names of the files that have been edited. */
  edited: string[];
  /** There is an edit from an earlier visit, which the reader has not asked to run. */
  isWaiting: boolean;
  /** Why the latest change is not running. */
  problem?: string;
  notices: string[];
  toggle: () => void;
  change: (name: string, source: string) => void;
  refuse: () => void;
  runSaved: () => void;
  restore: () => void;
  /** Set after `restore`, until the next change. */
  undoRestore?: () => void;
  /** The code for a proof to run, if it is not the original. Rejects if it does not compile. */
  forProof: () => Promise<Edits | undefined>;
}

interface Options {
  storyId: string;
  originals: SourceFile[];
  /** An exercise's solution, whose imports are available too. */
  solution?: SourceFile[];
  /** Starts the demo again, with these files in place of its own. */
  restart: (edits?: Edits) => void;
}

/** Live editing of one demo. The compiler is loaded when it is first needed. */
export function useEditing({ storyId, originals, solution, restart }: Options): Editing {
  const drafts = useDrafts(storyId);
  const [isOpen, setIsOpen] = useState(false);
  const [isWaiting, setIsWaiting] = useState(drafts.all.size > 0);
  const [problem, setProblem] = useState<string>();
  const [discarded, setDiscarded] = useState<DraftMap>();

  const planned = useRef<AbortController>(undefined);
  useEffect(() => () => planned.current?.abort(), []);

  async function compile(all: DraftMap): Promise<Edits> {
    const { compileEdits } = await import('./compile/compile-edits');
    return compileEdits(originals, (name) => all.get(name)?.source, solution);
  }

  function run(all: DraftMap, delay = 0): void {
    planned.current?.abort();
    const { signal } = (planned.current = new AbortController());
    setIsWaiting(false);
    setDiscarded(undefined);
    const timer = setTimeout(async () => {
      try {
        const edits = all.size > 0 ? await compile(all) : undefined;
        if (signal.aborted) return;
        setProblem(undefined);
        restart(edits);
      } catch (error) {
        if (!signal.aborted) setProblem((error as Error).message);
      }
    }, delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  async function forProof(): Promise<Edits | undefined> {
    planned.current?.abort();
    if (!isOpen && (isWaiting || drafts.all.size === 0)) return undefined;
    setIsWaiting(false);
    const edits = compile(drafts.all);
    edits.then(
      () => setProblem(undefined),
      (error: Error) => setProblem(error.message),
    );
    return edits;
  }

  const originalOf = (name: string): SourceFile | undefined =>
    originals.find((file) => file.name === name);
  const outdated = [...drafts.all].filter(([name, { original }]) => {
    const file = originalOf(name);
    return originals.length > 0 && (!file || fingerprint(file.source) !== original);
  });
  // An edit of a file that has left the demo still gets a tab, to be copied from.
  const shown = new Map(originals.map((file) => [file.name, file]));
  if (isOpen || !isWaiting) {
    for (const [name, { source }] of drafts.all)
      shown.set(name, { ...shown.get(name), name, source });
  }

  return {
    files: [...shown.values()],
    isOpen,
    edited: [...drafts.all.keys()],
    isWaiting,
    problem,
    notices: [
      ...outdated.map(
        ([name]) => `The original ${name} has changed since you edited it. Your edit is kept.`,
      ),
      ...(drafts.notice ? [drafts.notice] : []),
    ],
    toggle: () => setIsOpen(!isOpen),
    change(name, source) {
      const file = originalOf(name);
      if (file) run(drafts.write(file, source), DEBOUNCE_MS);
    },
    refuse: () => setProblem(`That change was refused. ${TOO_LARGE}`),
    runSaved: () => run(drafts.all),
    restore() {
      run(drafts.replaceAll(new Map()));
      setDiscarded(drafts.all);
    },
    undoRestore:
      discarded &&
      (() => {
        drafts.replaceAll(discarded);
        setDiscarded(undefined);
        setIsWaiting(true);
      }),
    forProof,
  };
}
