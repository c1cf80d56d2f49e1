import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  NO_TICKETS,
  ticketsReducer,
  type Action,
} from './tickets-reducer';
import { withLog } from './with-log';

const ticket = fc.constantFrom('adult', 'child');
const actions = fc.array<Action>(
  fc.oneof(
    fc.record({ type: fc.constant('added'), ticket }),
    fc.record({ type: fc.constant('removed'), ticket }),
    fc.constant({ type: 'cleared' }),
  ),
);

test('no actions give a negative count or a child alone', async () => {
  await fc.assert(
    fc.property(actions, (all) => {
      const { adult, child } = all.reduce(
        ticketsReducer,
        NO_TICKETS,
      );
      expect(Math.min(adult, child)).toBeGreaterThanOrEqual(0);
      if (adult === 0) expect(child).toBe(0);
    }),
    { seed: 1 },
  );
});

test('each log entry is the result of the actions so far', async () => {
  await fc.assert(
    fc.property(actions, (all) => {
      const { log } = all.reduce(withLog(ticketsReducer), {
        state: NO_TICKETS,
        log: [],
      });
      expect(log).toEqual(
        all.map((action, index) => ({
          action,
          state: all
            .slice(0, index + 1)
            .reduce(ticketsReducer, NO_TICKETS),
        })),
      );
    }),
    { seed: 1 },
  );
});
