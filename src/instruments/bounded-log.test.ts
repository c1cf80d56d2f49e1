import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { BoundedLog } from './bounded-log';

test('a log keeps its newest 300 entries and counts the rest', async () => {
  await fc.assert(
    fc.property(fc.nat(700), (count) => {
      const all = Array.from({ length: count }, (_, index) => index);
      const log = new BoundedLog();
      all.forEach((entry) => log.add(entry));
      expect(log.entries).toEqual(all.slice(-300));
      expect(log.dropped).toBe(Math.max(0, count - 300));
    }),
    { seed: 1 },
  );
});
