import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSampled } from './sample.ts';

const names = Array.from({ length: 800 }, (_, index) => `lesson--story-${index}`);
const sample = (seed) => names.filter((name) => isSampled(name, seed));

test('with no seed, everything is in', () => {
  expect(sample(undefined)).toEqual(names);
});

test('any seed takes about a sixteenth, and another seed takes others', async () => {
  const property = fc.property(fc.string({ minLength: 1 }), (seed) => {
    expect(sample(seed).length).toBeGreaterThan(25);
    expect(sample(seed).length).toBeLessThan(75);
    expect(sample(`${seed}2`)).not.toEqual(sample(seed));
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});
