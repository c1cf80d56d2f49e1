import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from './clock';

const createClock = () => new Clock({ fire: (callback) => callback(), settled: async () => {} });
const durations = fc.array(fc.nat(50));

test('timeouts fire in order and on time, however the time is cut into steps', async () => {
  await fc.assert(
    fc.asyncProperty(durations, durations, async (delays, steps) => {
      const clock = createClock();
      const fired = [];
      delays.forEach((delay, index) =>
        clock.start(() => fired.push([clock.now, index]), delay, false),
      );
      for (const step of [0, ...steps]) await clock.advance(step);

      const due = delays.map((delay, index) => [delay, index]).filter(([at]) => at <= clock.now);
      expect(fired).toEqual(due.toSorted(([a], [b]) => a - b));
      expect(clock.activeTimers).toBe(delays.length - due.length);
    }),
    { seed: 1 },
  );
});

test('an interval fires once per period, until it is cancelled', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 20 }), fc.nat(100), async (period, time) => {
      const clock = createClock();
      let ticks = 0;
      const id = clock.start(() => (ticks += 1), period, true);
      await clock.advance(time);
      clock.cancel(id);
      await clock.advance(time);
      expect(ticks).toBe(Math.floor(time / period));
    }),
    { seed: 1 },
  );
});
