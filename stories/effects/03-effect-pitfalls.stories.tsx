import { expect, waitFor } from 'storybook/test';
import preview from '#.storybook/preview';
import { Author } from '#examples/effects/effect-pitfalls/Author.tsx';
import { Author as BrokenAuthor } from '#examples/effects/effect-pitfalls/Author.broken.tsx';
import { Chat } from '#examples/effects/effect-pitfalls/Chat.tsx';
import { Chat as BrokenChat } from '#examples/effects/effect-pitfalls/Chat.broken.tsx';
import { Post } from '#examples/effects/effect-pitfalls/Post.tsx';
import { Quiz } from '#examples/effects/effect-pitfalls/Quiz.tsx';
import { Quiz as QuizStarter } from '#examples/effects/effect-pitfalls/Quiz.starter.tsx';
import { Recipes } from '#examples/effects/effect-pitfalls/Recipes.tsx';
import { Recipes as BrokenRecipes } from '#examples/effects/effect-pitfalls/Recipes.broken.tsx';
import { Rower } from '#examples/effects/effect-pitfalls/Rower.tsx';
import { Stopwatch } from '#examples/effects/effect-pitfalls/Stopwatch.tsx';
import { Stopwatch as BrokenStopwatch } from '#examples/effects/effect-pitfalls/Stopwatch.broken.tsx';
import { Tickets } from '#examples/effects/effect-pitfalls/Tickets.tsx';
import { Tickets as BrokenTickets } from '#examples/effects/effect-pitfalls/Tickets.broken.tsx';

const meta = preview.meta({ title: 'Effects/Effect pitfalls' });

export const InfiniteLoop = meta.story({
  name: 'An effect that sets its own dependency loops forever',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "Maximum update depth exceeded. This can happen when a component calls setState inside useEffect, but useEffect either doesn't have a dependency array, or one of the dependencies changes on every render",
      'useEffect runs forever in an infinite loop, and the browser freezes',
      'This can happen when a component repeatedly calls setState inside componentWillUpdate or componentDidUpdate. React limits the number of nested updates',
      'Setting state in an effect makes the component re-render over and over, and it never stops',
    ],
  },
  render: () => <BrokenRecipes />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Open one recipe, and React warns of a loop', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Focaccia' }));
      await demo.log.expectError('Maximum update depth exceeded');
    });
    await step('React does not end it: the count climbs until this demo is stopped', async () => {
      await waitFor(() => expect(demo.stoppedAfter).toBe(120));
      await expect(canvas.getByText('Recipes viewed: 119')).toBeVisible();
    });
  },
});

export const HandlerEndsLoop = meta.story({
  name: 'The click handler counts once',
  render: () => <Recipes />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Open one recipe, and one view is counted', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Focaccia' }));
      await expect(canvas.getByText('Recipes viewed: 1')).toBeVisible();
      await expect(demo.stoppedAfter).toBeUndefined();
    });
  },
});

export const ObjectDependency = meta.story({
  name: 'An object dependency runs the effect on every render',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'The effect keeps firing although its object, array or function dependency looks the same',
      'My fetch repeats endlessly, and the network tab fills with requests',
      'The object makes the dependencies of useEffect Hook change on every render',
      'My API is hammered with hundreds of requests, nonstop, from one useEffect',
    ],
  },
  render: () => <BrokenChat room="baking" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The chat connects', async () => {
      await expect(demo.log.take()).toEqual(['connect baking']);
    });
    await step('Each letter typed reconnects to the same room', async () => {
      await userEvent.type(canvas.getByRole('textbox'), 'Hi');
      await expect(demo.log.take()).toEqual([
        'disconnect baking',
        'connect baking',
        'disconnect baking',
        'connect baking',
      ]);
    });
  },
});

export const PrimitiveDependency = meta.story({
  name: 'A string stays equal between renders',
  render: () => <Chat room="baking" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The chat connects', async () => {
      await expect(demo.log.take()).toEqual(['connect baking']);
    });
    await step('Typing leaves the connection alone', async () => {
      await userEvent.type(canvas.getByRole('textbox'), 'Hi');
      await expect(canvas.getByRole('textbox')).toHaveValue('Hi');
      await expect(demo.log.take()).toEqual([]);
    });
  },
});

export const StaleClosure = meta.story({
  name: 'A timer with a stale closure gets stuck at 1',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'My setInterval counter is stuck at 1',
      'A timeout or a listener always sees the initial state',
      'The countdown only ticks once',
      'The stopwatch goes to 1 and stops, though the interval keeps running',
      'State inside my setTimeout or setInterval callback never changes',
    ],
  },
  render: () => <BrokenStopwatch />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('One second after Start, it says 1', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Start' }));
      await demo.clock.advance(1000);
      await expect(canvas.getByRole('timer')).toHaveTextContent(/^1 s$/);
    });
    await step('Two seconds later the interval is still running, and it still says 1', async () => {
      await demo.clock.advance(2000);
      await expect(demo.clock.activeTimers).toBe(1);
      await expect(canvas.getByRole('timer')).toHaveTextContent(/^1 s$/);
    });
  },
});

export const Updater = meta.story({
  name: 'An updater gets the latest state',
  parameters: { runawayLimit: 1200 },
  render: () => <Stopwatch />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Three seconds after Start, it says 3', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Start' }));
      await demo.clock.advance(3000);
      await expect(canvas.getByRole('timer')).toHaveTextContent(/^3 s$/);
    });
  },
});

export const EffectEvent = meta.story({
  name: 'useEffectEvent reads the latest values without restarting the timer',
  parameters: {
    instruments: { timeline: ['effect', 'cleanup'] },
    runawayLimit: 1200,
    symptoms: [
      'The interval restarts whenever a value changes',
      "A function wrapped in useEffectEvent can't be called during rendering",
    ],
  },
  render: () => <Rower />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Row for a second and a half, at 1 m a second', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Start' }));
      await demo.clock.advance(1500);
      await expect(canvas.getByRole('heading')).toHaveTextContent(/^1 m$/);
    });
    await step('Go faster: the effect does not run again', async () => {
      demo.timeline.take();
      await userEvent.click(canvas.getByRole('button', { name: 'Faster' }));
      await expect(demo.timeline.take()).toEqual([]);
    });
    await step('The next tick comes on time, and uses the new speed', async () => {
      await demo.clock.advance(500);
      await expect(canvas.getByRole('heading')).toHaveTextContent(/^3 m$/);
    });
  },
});

export const AsyncEffect = meta.story({
  name: 'An async effect function crashes on unmount',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'I cannot use async and await in useEffect',
      'It looks like you wrote useEffect(async () => ...) or returned a Promise',
    ],
  },
  render: () => <Post author={<BrokenAuthor id={1} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The author loads, but React warns about what the effect returned', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Show author' }));
      await demo.network.release();
      await expect(await canvas.findByText('Maya Okafor, Lagos')).toBeVisible();
      await demo.log.expectError('useEffect must not return anything besides a function');
    });
    await step('Hiding it calls the promise as a cleanup, and the app is gone', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Hide author' }));
      // React calls it `destroy`, which the built site minifies.
      await demo.log.expectError('destroy is not a function');
      await demo.log.expectError('An error occurred in the <Author> component');
      await expect(demo.container).toBeEmptyDOMElement();
    });
  },
});

export const AsyncInside = meta.story({
  name: 'The async function goes inside',
  render: () => <Post author={<Author id={1} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The author loads, with no warning', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Show author' }));
      await expect(canvas.getByRole('status')).toHaveTextContent('Loading…');
      await demo.network.release();
      await expect(await canvas.findByText('Maya Okafor, Lagos')).toBeVisible();
      await expect(demo.log.take()).toEqual([]);
    });
    await step('Hiding it leaves the post in place', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Hide author' }));
      await expect(canvas.queryByRole('status')).not.toBeInTheDocument();
      await expect(canvas.getByRole('heading')).toBeVisible();
    });
  },
});

export const NeedlessEffect = meta.story({
  name: 'An effect that only computes state renders twice',
  tags: ['pitfall'],
  parameters: {
    instruments: { timeline: true },
    symptoms: [
      'Calling setState synchronously within an effect can trigger cascading renders',
      'The old value flashes before an effect sets the new one',
    ],
  },
  render: () => <BrokenTickets price={15} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a ticket, and the total follows', async () => {
      demo.timeline.take();
      await userEvent.click(canvas.getByRole('button', { name: 'Add a ticket' }));
      await expect(canvas.getByRole('heading')).toHaveTextContent('$30');
    });
    await step('It took a second render and commit, after the effect', async () => {
      await expect(demo.timeline.take()).toEqual([
        'render Tickets',
        'commit',
        'effect Tickets',
        'render Tickets',
        'commit',
      ]);
    });
  },
});

export const ComputedInRender = meta.story({
  name: 'Computing it during render takes one',
  parameters: { instruments: { timeline: true } },
  render: () => <Tickets price={15} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a ticket, and the total follows', async () => {
      demo.timeline.take();
      await userEvent.click(canvas.getByRole('button', { name: 'Add a ticket' }));
      await expect(canvas.getByRole('heading')).toHaveTextContent('$30');
    });
    await step('One render and one commit were enough', async () => {
      await expect(demo.timeline.take()).toEqual(['render Tickets', 'commit']);
    });
  },
});

export const FrozenCountdown = meta.story({
  name: 'Stop the countdown freezing',
  tags: ['exercise'],
  parameters: {
    exercise: {
      starter: QuizStarter,
      hints: [
        'What happens to the interval each time that `answer` changes?',
        'Dropping `answer` from the dependencies keeps the beat, but hands in an old answer. The tick has to read it without depending on it.',
        'Move the body of the interval into `useEffectEvent`, and depend on `isRunning` alone.',
      ],
    },
  },
  render: () => <Quiz />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const handedIn = (): string[] => demo.log.take().filter((line) => line.startsWith('handed in'));

    async function typeEveryHalfSecond(text: string): Promise<void> {
      for (const letter of text) {
        await userEvent.type(canvas.getByRole('textbox'), letter);
        await demo.clock.advance(500);
      }
    }

    await step('The countdown keeps going while you type', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Start' }));
      await typeEveryHalfSecond('Rio ');
      await expect(canvas.getByRole('timer')).toHaveTextContent('3 s left');
    });
    await step('After five seconds the answer is handed in, up to its last letter', async () => {
      await typeEveryHalfSecond('Grande');
      await expect(handedIn()).toEqual(['handed in Rio Grande']);
    });
    await step('The countdown stays at 0, and hands in nothing more', async () => {
      await demo.clock.advance(3000);
      await expect(canvas.getByRole('timer')).toHaveTextContent(/^0 s left/);
      await expect(handedIn()).toEqual([]);
    });
  },
});
