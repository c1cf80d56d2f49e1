import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMessage } from './format-message';

test('placeholders are filled in, and the rest is appended', () => {
  const args = ['%c%s needs %o', 'color: red', 'Row', { key: 'a' }, [1, null], new Error('No')];
  expect(formatMessage(args)).toBe('Row needs { key: "a" } [1, null] Error: No');
});

test('any arguments give bounded text, cycles included', async () => {
  await fc.assert(
    fc.property(fc.array(fc.anything({ withBigInt: true, withDate: true })), (args) => {
      args.push(args);
      expect(formatMessage(args).length).toBeLessThanOrEqual(2001);
    }),
    { seed: 1 },
  );
});
