import * as fc from 'fast-check';
import { createMemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { follow, type HistoryStack } from './history-stack';

const move = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.record({
    to: fc.constantFrom('/', '/a', '/a?b=1'),
    replace: fc.boolean(),
  }),
);

test('the stack is what a real router finds by going back and forward', async () => {
  const property = fc.asyncProperty(
    fc.array(move),
    async (moves) => {
      const router = createMemoryRouter([{ path: '*' }]);
      let stack: HistoryStack = {
        entries: [router.state.location],
        index: 0,
      };
      const stop = router.subscribe(
        (state) => (stack = follow(stack, state)),
      );
      for (const each of moves) {
        if (typeof each === 'number') await router.navigate(each);
        else
          await router.navigate(each.to, { replace: each.replace });
      }
      stop();
      expect(stack.entries[stack.index]).toEqual(
        router.state.location,
      );

      await router.navigate(-moves.length);
      for (const entry of stack.entries) {
        expect(router.state.location).toEqual(entry);
        await router.navigate(1);
      }
      expect(router.state.location).toEqual(stack.entries.at(-1));
    },
  );
  await fc.assert(property, { seed: 1 });
});
