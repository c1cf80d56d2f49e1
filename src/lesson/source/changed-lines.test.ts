import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedLines, counterpart } from './changed-lines';

const lines = fc.array(fc.stringMatching(/^[a-c]{1,2}$/), { minLength: 1 });

test('line ends and indentation alone mark nothing', async () => {
  await fc.assert(
    fc.property(lines, (all) => {
      const indented = all.map((line) => `  ${line}`).join('\r\n');
      expect(changedLines(indented, all.join('\n')).size).toBe(0);
    }),
    { seed: 1 },
  );
});

test('an inserted line is the one that is marked', async () => {
  await fc.assert(
    fc.property(lines, fc.nat(), (all, any) => {
      const at = any % (all.length + 1);
      const longer = all.toSpliced(at, 0, 'inserted').join('\n');
      expect([...changedLines(longer, all.join('\n'))]).toEqual([at]);
    }),
    { seed: 1 },
  );
});

test('a file is compared with its namesake, and an entry file with the other entry file', () => {
  const own = ['Before.tsx', 'cart.broken.css', 'extra.ts'].map((name) => ({ name }));
  const others = ['After.tsx', 'cart.css'].map((name) => ({ name }));
  expect(own.map((file) => counterpart(file, own, others)?.name)).toEqual([
    'After.tsx',
    'cart.css',
    undefined,
  ]);
});
