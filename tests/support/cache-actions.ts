import * as fc from 'fast-check';
import type { Action } from '../../mocks/cache-model.ts';

/** On, and just short of, each lifetime that the model knows. */
const SECONDS = [2, 3, 29, 30, 59, 60, 3600];

export const anyAction: fc.Arbitrary<Action> = fc.oneof(
  { weight: 8, arbitrary: fc.constant({ type: 'visit' as const }) },
  { weight: 3, arbitrary: fc.constant({ type: 'edit' as const }) },
  { weight: 2, arbitrary: fc.constant({ type: 'break' as const }) },
  { weight: 1, arbitrary: fc.constant({ type: 'mend' as const }) },
  {
    weight: 4,
    arbitrary: fc.constantFrom(...SECONDS).map((seconds) => ({ type: 'wait' as const, seconds })),
  },
  {
    weight: 3,
    arbitrary: fc
      .constantFrom('path', 'tag', 'tag-now')
      .map((how) => ({ type: 'revalidate' as const, how })),
  },
);
