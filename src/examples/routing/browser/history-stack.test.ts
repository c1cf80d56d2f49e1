import * as fc from 'fast-check';
import { createMemoryRouter } from 'react-router';
import { expect, test } from 'vitest';
import { follow, type HistoryStack } from './history-stack';

const move = fc.record({
  to: fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom('/', '/a', '/a?b=1'),
  ),
  replace: fc.boolean(),
  isInterrupted: fc.boolean(),
});

test('the stack is what a real router finds by going back and forward', async () => {
  const property = fc.asyncProperty(
    fc.array(move),
    async (moves) => {
      let onHeld: (() => void) | undefined;
      const loader = () => onHeld && new Promise(onHeld);
      const router = createMemoryRouter(
        [
          {
            id: 'any',
            path: '*',
            loader,
            shouldRevalidate: () => true,
          },
        ],
        {
          hydrationData: { loaderData: { any: null } },
        },
      );
      let stack: HistoryStack = {
        entries: [router.state.location],
        index: 0,
      };
      const stop = router.subscribe(
        (state) => (stack = follow(stack, state)),
      );

      for (const [
        position,
        { to, replace, isInterrupted },
      ] of moves.entries()) {
        const held = Promise.withResolvers<void>();
        onHeld =
          isInterrupted && position < moves.length - 1
            ? () => held.resolve()
            : undefined;
        const done =
          typeof to === 'number'
            ? router.navigate(to)
            : router.navigate(to, { replace });
        await Promise.race([done, held.promise]);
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
