import type { DocsContextProps, PreparedStory, StoryContext } from 'storybook/internal/types';
import { assertFits } from '../../assert-fits';
import type { Edits } from '../../demo/example-module';

/** Long enough to see what a step did before the next one starts. */
const STEP_PAUSE_MS = 650;

const LIFECYCLE = ['applyLoaders', 'applyBeforeEach', 'mount', 'applyAfterEach'] as const;

export type Status = 'running' | 'passed' | 'failed';

export interface Proof {
  status: Status;
  steps: { label: string; status: Status }[];
  error?: string;
}

interface RunOptions {
  docs: DocsContextProps;
  story: PreparedStory;
  signal: AbortSignal;
  edits: Edits | undefined;
  /** Puts the story on the page, and resolves once it is there. */
  show: (context: StoryContext) => Promise<void>;
}

export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  // Testing Library appends a dump of the DOM, in terminal colours.
  const [summary = ''] = message.split(/\n\n(?:Ignored nodes|Here are the)/);
  // eslint-disable-next-line no-control-regex -- terminal colours start with the escape character
  return summary.replace(/\u001b\[\d+m/g, '').trim();
}

/** `userEvent` that refuses to act once the run is over, when focus may be in another demo. */
function untilAborted<T extends object>(userEvent: T, signal: AbortSignal): T {
  const guarded = Object.entries(userEvent).map(([name, act]) => [
    name,
    (...args: unknown[]) => {
      signal.throwIfAborted();
      return act(...args);
    },
  ]);
  return Object.fromEntries(guarded);
}

/**
 * Takes a story through Storybook's lifecycle up to mounting. Storybook's own `Story` block cannot
 * be used: it reloads the whole page when a story is removed in the middle of its play function.
 */
async function mount(options: RunOptions, extra: Partial<StoryContext>): Promise<StoryContext> {
  const { docs, story, signal, edits, show } = options;
  for (const stage of LIFECYCLE) {
    assertFits(story[stage], 'src/lesson/frame/story-run.ts', `a prepared story to have ${stage}`);
  }
  const context = {
    ...docs.getStoryContext(story),
    abortSignal: signal,
    edits,
    renderToCanvas: () => show(context),
    ...extra,
  } as StoryContext;
  context.context = context;

  context.loaded = await story.applyLoaders(context);
  context.userEvent = untilAborted(context.userEvent, signal);
  const cleanups = await story.applyBeforeEach(context);
  const cleanUp = (): void => cleanups.toReversed().forEach((cleanup) => void cleanup());
  if (signal.aborted) cleanUp();
  signal.throwIfAborted();
  signal.addEventListener('abort', cleanUp);

  await story.mount(context)();
  signal.throwIfAborted();
  return context;
}

/** Mounts a story untouched, for the reader to try. */
export async function openForReader(options: RunOptions): Promise<void> {
  const { demo, globals } = await mount(options, { isForReader: true });
  if (globals.still) demo.network.resume();
  else demo.resume();
}

/** Mounts a story afresh and runs its play function, reporting each step. */
export async function runProof(options: RunOptions, report: (proof: Proof) => void): Promise<void> {
  const { docs, story, signal } = options;
  const isPaced =
    !docs.getStoryContext(story).globals.still &&
    !matchMedia('(prefers-reduced-motion: reduce)').matches;

  const steps: Proof['steps'] = [];
  const update = (status: Status, error?: string): void => {
    if (!signal.aborted) report({ status, error, steps: steps.map((each) => ({ ...each })) });
  };
  let context: StoryContext | undefined;

  const step: StoryContext['step'] = async (label, play) => {
    const current: Proof['steps'][number] = { label, status: 'running' };
    steps.push(current);
    update('running');
    if (isPaced) await new Promise((resolve) => setTimeout(resolve, STEP_PAUSE_MS));
    signal.throwIfAborted();
    try {
      await play(context as StoryContext);
      current.status = 'passed';
    } catch (error) {
      current.status = 'failed';
      throw error;
    }
  };

  update('running');
  try {
    context = await mount(options, { step, args: story.initialArgs });
    await story.playFunction?.(context);
    await story.applyAfterEach(context);
    update('passed');
  } catch (error) {
    context?.demo.resume();
    update('failed', messageOf(error));
  }
}
