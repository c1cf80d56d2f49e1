import { DocsContext } from '@storybook/addon-docs/blocks';
import { use, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { RESET_STORY_ARGS, STORY_ARGS_UPDATED } from 'storybook/internal/core-events';
import type { Args, PreparedStory, StoryContext } from 'storybook/internal/types';
import { messageOf, openForReader, runProof, type Proof } from './story-run';

export interface StoryRun {
  /** The story's context, once its hooks have run. */
  context?: StoryContext;
  proof?: Proof;
  /** Why the demo could not start. */
  error?: string;
  reset: () => void;
  prove: () => void;
}

// A page has one keyboard focus, so it can run one proof at a time.
let cancelRunningProof: (() => void) | undefined;

/** Keeps one story running on a page, and restarts it for Reset and Run the proof. */
export function useStoryRun(story: PreparedStory): StoryRun {
  const docs = use(DocsContext);
  const [context, setContext] = useState<StoryContext>();
  const [proof, setProof] = useState<Proof>();
  const [error, setError] = useState<string>();
  const current = useRef<AbortController>(undefined);

  const nextRun = useCallback(() => {
    const previous = current.current;
    const { signal } = (current.current = new AbortController());
    previous?.abort();
    const show = async (next: StoryContext): Promise<void> => flushSync(() => setContext(next));
    return { docs, story, signal, show };
  }, [docs, story]);

  const open = useCallback(() => {
    const run = nextRun();
    openForReader(run).catch((cause) => run.signal.aborted || setError(messageOf(cause)));
  }, [nextRun]);

  useEffect(() => {
    const onArgs = ({ storyId, args }: { storyId: string; args: Args }): void => {
      if (storyId === story.id) setContext((now) => now && { ...now, args });
    };
    docs.channel.on(STORY_ARGS_UPDATED, onArgs);
    open();
    return () => {
      docs.channel.off(STORY_ARGS_UPDATED, onArgs);
      current.current?.abort();
    };
  }, [docs, story, open]);

  function clear(): void {
    setProof(undefined);
    setError(undefined);
    docs.channel.emit(RESET_STORY_ARGS, { storyId: story.id });
  }

  function reset(): void {
    clear();
    open();
  }

  function prove(): void {
    cancelRunningProof?.();
    clear();
    const run = nextRun();
    const cancel = (): void => void (run.signal.aborted || reset());
    cancelRunningProof = cancel;
    void runProof(run, setProof).then(() => {
      if (cancelRunningProof === cancel) cancelRunningProof = undefined;
    });
  }

  return { context, proof, error, reset, prove };
}
