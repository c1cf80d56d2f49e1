import type { StoryContext } from 'storybook/internal/csf';
import type { Demo } from '../../src/demo/demo';

/** What a step that several stories share needs from their context. */
export type Steps = Pick<StoryContext, 'canvas' | 'demo' | 'userEvent'> & {
  step: (label: string, play: () => Promise<void>) => Promise<void> | void;
};

const GIVE_UP_AFTER_MS = 60_000;

/** Moves the clock on, `step` ms at a time, until a request is made. Returns how far it went. */
export async function advanceToNextRequest(demo: Demo, step: number): Promise<number> {
  const before = demo.network.requests.length;
  for (let waited = step; waited <= GIVE_UP_AFTER_MS; waited += step) {
    await demo.clock.advance(step);
    if (demo.network.requests.length > before) return waited;
  }
  throw new Error('No request was made within a minute.');
}

export async function releaseAll(demo: Demo): Promise<void> {
  for (const request of demo.network.pending) await demo.network.release(request);
}

/** What the waterfall says of each request: its status, `pending`, `aborted` and so on. */
export function outcomes(demo: Demo): (string | number)[] {
  return demo.network.requests.map(({ outcome }) => outcome);
}

/** When each request started, in milliseconds on the demo's clock. */
export function starts(demo: Demo): number[] {
  return demo.network.requests.map(({ startedAt }) => startedAt);
}

/** When SWR mounts with cached data, it decides whether to fetch again in the next frame. */
export async function nextFrame(demo: Demo): Promise<void> {
  await new Promise(requestAnimationFrame);
  await demo.settled();
}
