import { DocsContext } from '@storybook/addon-docs/blocks';
import { use, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { RESET_STORY_ARGS, STORY_ARGS_UPDATED } from 'storybook/internal/core-events';
import type { Args, PreparedStory, Renderer, StoryContext } from 'storybook/internal/types';
import type { HooksContext } from 'storybook/preview-api';
import type { Edits } from '../../demo/example-module';
import { messageOf, openForReader, runProof, type Proof } from './story-run';

export interface StoryRun {
  /** The story's context, once its hooks have run. */
  context?: StoryContext;
  proof?: Proof;
  /** Why the demo could not start. */
  error?: string;
  reset: () => void;
  /** Starts again with other code. Controls and the editor's focus stay as they are. */
  restart: (edits: Edits | undefined) => void;
  /** Runs the proof once its code is ready. If that rejects, the proof fails with the reason. */
  prove: (code: Promise<Edits | undefined>) => void;
}

// A page has one keyboard focus, so it can run one proof at a time.
let cancelRunningProof: (() => void) | undefined;

/** Keeps one story running on a page, and restarts it for Reset and Run the proof. */
export function useStoryRun(story: PreparedStory, firstEdits?: Edits): StoryRun {
  const docs = use(DocsContext);
  const [context, setContext] = useState<StoryContext>();
  const [proof, setProof] = useState<Proof>();
  const [error, setError] = useState<string>();
  const current = useRef<AbortController>(undefined);
  const edits = useRef(firstEdits);

  const nextRun = useCallback(() => {
    const previous = current.current;
    const { signal } = (current.current = new AbortController());
    previous?.abort();
    const show = async (next: StoryContext): Promise<void> => flushSync(() => setContext(next));
    return { docs, story, signal, edits: edits.current, show };
  }, [docs, story]);

  const open = useCallback(() => {
    const run = nextRun();
    return openForReader(run).catch((cause) => run.signal.aborted || setError(messageOf(cause)));
  }, [nextRun]);

  useEffect(() => {
    const onArgs = ({ storyId, args }: { storyId: string; args: Args }): void => {
      if (storyId === story.id) setContext((now) => now && { ...now, args });
    };
    docs.channel.on(STORY_ARGS_UPDATED, onArgs);
    void open();
    return () => {
      docs.channel.off(STORY_ARGS_UPDATED, onArgs);
      current.current?.abort();
      // Storybook keeps each story's hooks for good, and through them the ended demo.
      (docs.getStoryContext(story).hooks as HooksContext<Renderer>).clean();
    };
  }, [docs, story, open]);

  function clear(): void {
    setProof(undefined);
    setError(undefined);
    docs.channel.emit(RESET_STORY_ARGS, { storyId: story.id });
  }

  function reset(): void {
    clear();
    void open();
  }

  async function restart(next: Edits | undefined): Promise<void> {
    const focused = document.activeElement;
    edits.current = next;
    setProof(undefined);
    setError(undefined);
    await open();
    // An example can take the focus as it mounts.
    const wasTaken = document.activeElement?.closest('.demo-root');
    if (wasTaken && focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }

  async function prove(code: Promise<Edits | undefined>): Promise<void> {
    setProof({ status: 'running', steps: [] });
    const before = current.current;
    try {
      edits.current = await code;
    } catch (cause) {
      return setProof({ status: 'failed', steps: [], error: messageOf(cause) });
    }
    // Reset was pressed, or the page was left, while the code compiled.
    if (before?.signal.aborted) return;

    cancelRunningProof?.();
    clear();
    const run = nextRun();
    const cancel = (): void => void (run.signal.aborted || reset());
    cancelRunningProof = cancel;
    void runProof(run, setProof).then(() => {
      if (cancelRunningProof === cancel) cancelRunningProof = undefined;
    });
  }

  return { context, proof, error, reset, restart, prove };
}
