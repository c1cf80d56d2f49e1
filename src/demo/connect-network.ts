import { MockNetwork, type NetworkOptions } from '../../mocks/network';
import type { Clock } from './clock';
import { settled } from './settle';

/** How long a released request has taken, at least, on a held clock. */
const ROUND_TRIP_MS = 300;
/** Keeps the order of two releases visible. */
const RELEASE_GAP_MS = 50;

type Wiring = Pick<NetworkOptions, 'signal' | 'onChange' | 'onResponse' | 'onUnhandled'>;

interface Options extends Wiring {
  clock: Clock;
  /** Whether the waterfall is on. */
  isDrawn: boolean;
}

/** A mock network that keeps the demo's time. */
export function connectNetwork({ clock, isDrawn, ...wiring }: Options): MockNetwork {
  return new MockNetwork({
    ...wiring,
    settled,
    now: () => clock.now,
    every(milliseconds, callback) {
      const id = clock.start(callback, milliseconds, true);
      return () => clock.cancel(id);
    },
    // A proof's clock is held, so a bar would have no length. This gives it the same one every time.
    async beforeRelease({ startedAt }) {
      if (!isDrawn || !clock.isHeld) return;
      await clock.advance(Math.max(RELEASE_GAP_MS, startedAt + ROUND_TRIP_MS - clock.now));
    },
  });
}
