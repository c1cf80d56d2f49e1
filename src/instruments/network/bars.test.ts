import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisFor, barFor } from './bars';

const timing = fc.record({ startedAt: fc.nat(1e6), took: fc.option(fc.nat(1e5)) });

test('every bar lies on the axis, and they start in order', async () => {
  await fc.assert(
    fc.property(fc.array(timing), (timings) => {
      const requests = timings
        .toSorted((a, b) => a.startedAt - b.startedAt)
        .map(({ startedAt, took }) => ({
          startedAt,
          endedAt: took === null ? undefined : startedAt + took,
        }));
      let previous = 0;
      for (const { left, width } of requests.map((each) => barFor(each, axisFor(requests)))) {
        expect(left).toBeGreaterThanOrEqual(previous);
        expect(width).toBeGreaterThanOrEqual(0);
        expect(left + width).toBeLessThan(100.001);
        previous = left;
      }
    }),
    { seed: 1 },
  );
});
