import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findProblem } from './find-problem';

const plain = fc.stringMatching(/^[a-z0-9]{0,8}$/);
const other = fc.constantFrom(' ', '\n', '-', 'é', '字', '🙂');

test('a plain name is refused only when it is short', async () => {
  await fc.assert(
    fc.property(plain, (name) => {
      expect(findProblem(name)).toBe(
        name.length < 3 ? 'Use at least 3 characters.' : undefined,
      );
    }),
    { seed: 1 },
  );
});

test('any other character is named as the cause', async () => {
  await fc.assert(
    fc.property(plain, other, plain, (...parts) => {
      expect(findProblem(parts.join(''))).toMatch(/^Use only/);
    }),
    { seed: 1 },
  );
});
