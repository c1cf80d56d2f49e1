import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Auction } from '#examples/state/updating-state/Auction.tsx';
import { Basket } from '#examples/state/updating-state/Basket.tsx';
import { Basket as BrokenBasket } from '#examples/state/updating-state/Basket.broken.tsx';
import { Match } from '#examples/state/updating-state/Match.tsx';
import { Score } from '#examples/state/updating-state/Score.tsx';
import { Score as BrokenScore } from '#examples/state/updating-state/Score.broken.tsx';
import { Table } from '#examples/state/updating-state/Table.tsx';
import { Table as BrokenTable } from '#examples/state/updating-state/Table.broken.tsx';
import { Toasts } from '#examples/state/updating-state/Toasts.tsx';
import { Toasts as ToastsStarter } from '#examples/state/updating-state/Toasts.starter.tsx';
import { Volume } from '#examples/state/updating-state/Volume.tsx';

const meta = preview.meta({ title: 'State/Updating state' });

export const OneStepBehind = meta.story({
  name: 'State is one step behind after you set it',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'console.log shows the old value right after setState',
      'State does not update immediately, and is always one click behind',
      'I set state and then send it, and the previous value is sent',
      'Awaiting the setter does not give me the new value',
      'Reading state on the line after I set it still gives what it was before',
      'The value lags one step, so I have to click twice to get the right one',
      'Is setState asynchronous?',
    ],
  },
  render: () => <BrokenBasket />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a mug: the page shows 2', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a mug' }));
      await expect(canvas.getByText('Mugs: 2')).toBeVisible();
    });
    await step('The line after the setter still read 1', async () => {
      await expect(demo.log.take()).toEqual(['Saving quantity 1']);
    });
  },
});

export const NameTheNextValue = meta.story({
  name: 'A variable holds the next value',
  render: () => <Basket />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a mug: the page shows 2', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a mug' }));
      await expect(canvas.getByText('Mugs: 2')).toBeVisible();
    });
    await step('The line after the setter used 2 as well', async () => {
      await expect(demo.log.take()).toEqual(['Saving quantity 2']);
    });
  },
});

export const Batching = meta.story({
  name: 'Several updates share one render',
  parameters: {
    instruments: { timeline: ['log', 'render', 'commit'] },
    symptoms: ['Do several setState calls cause several renders?'],
  },
  render: () => <Match />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const oneRenderAfterwards = ['log All three setters called', 'render Match', 'commit'];
    demo.timeline.take();

    await step('A click calls three setters, and one render follows the handler', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Next round' }));
      await expect(demo.timeline.take()).toEqual(oneRenderAfterwards);
      await expect(canvas.getByText('Round 2: Tom plays for 20 points')).toBeVisible();
    });
    await step('In a timer they are batched in the same way', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Next in a second' }));
      await demo.clock.advance(1000);
      await expect(demo.timeline.take()).toEqual(oneRenderAfterwards);
      await expect(canvas.getByText('Round 3: Maya plays for 30 points')).toBeVisible();
    });
  },
});

export const IncrementsByValue = meta.story({
  name: 'Three increments add only one',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'Calling setCount twice only adds one',
      'Only the last of several state updates in a loop is applied',
      'I call the setter three times in a row, and the count only goes up by 1',
    ],
  },
  render: () => <BrokenScore />,
  play: async ({ canvas, step, userEvent }) => {
    await step('All three calls work out 0 + 1, so the score is 1', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add 3' }));
      await expect(canvas.getByText('Points: 1')).toBeVisible();
    });
  },
});

export const IncrementsByUpdater = meta.story({
  name: 'Three updaters add three',
  render: () => <Score />,
  play: async ({ canvas, step, userEvent }) => {
    await step('Each updater gets the result of the one before, so the score is 3', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add 3' }));
      await expect(canvas.getByText('Points: 3')).toBeVisible();
    });
  },
});

export const UpdaterArguments = meta.type<{ args: { step: number } }>().story({
  name: 'An updater gets one argument',
  tags: ['myth'],
  args: { step: 5 },
  parameters: {
    myth: {
      claim: 'A `useState` updater is called with the state and the props: `(state, props) => …`.',
      truth:
        'It gets the state and nothing else. The second argument belongs to `setState` in classes.',
    },
    symptoms: [
      "State updates from the useState() and useReducer() Hooks don't support the second callback argument",
    ],
  },
  render: (args) => <Volume {...args} />,
  play: async ({ args, canvas, demo, step, userEvent }) => {
    await step('The list of arguments holds only the current volume', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Louder' }));
      await expect(demo.log.take()).toEqual(['The updater received [20]']);
    });
    await step('The updater still used the prop, read from the component around it', async () => {
      await expect(canvas.getByText(`Volume: ${Math.min(20 + args.step, 100)}`)).toBeVisible();
    });
  },
});

export const TooManyRerenders = meta.story({
  name: 'Setting state during render: "Too many re-renders"',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'Too many re-renders. React limits the number of renders to prevent an infinite loop',
      'The app crashes as soon as I add onClick={setOpen(true)}',
    ],
  },
  render: () => <BrokenTable />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('With a fifth guest, every render asks for another until React throws', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a guest' }));
      await demo.log.expectError('Too many re-renders');
    });
    await step('Nothing catches the error, so the page goes blank', async () => {
      await demo.log.expectError('An error occurred in the <Table> component');
      await expect(demo.container).toBeEmptyDOMElement();
    });
  },
});

export const SetInTheHandler = meta.story({
  name: 'A handler sets it once',
  render: () => <Table />,
  play: async ({ canvas, step, userEvent }) => {
    await step('With a fifth guest, the notice appears', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a guest' }));
      await expect(canvas.getByText('Guests: 5')).toBeVisible();
      await expect(canvas.getByRole('status')).toHaveTextContent('We will add a chair.');
    });
  },
});

export const GuardedSetter = meta.story({
  name: 'A setter during render needs a condition that ends',
  parameters: {
    instruments: { timeline: ['render', 'commit'] },
    symptoms: [
      'Cannot update a component while rendering a different component. To locate the bad setState() call, follow the stack trace',
    ],
  },
  render: () => <Auction />,
  play: async ({ canvas, demo, step, userEvent }) => {
    demo.timeline.take();

    await step('A bid changes the prop, and Price works out by how much', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Bid €5 more' }));
      await expect(canvas.getByRole('status')).toHaveTextContent('€45, up €5');
    });
    await step('React ran Price twice, and committed only once', async () => {
      await expect(demo.timeline.take()).toEqual([
        'render Auction',
        'render Price',
        'render Price',
        'commit',
      ]);
    });
  },
});

export const ReturningMessages = meta.story({
  name: 'Stop old messages from coming back',
  tags: ['exercise'],
  parameters: {
    exercise: {
      starter: ToastsStarter,
      hints: [
        'When a timer fires, which render’s `toasts` does it see?',
        'Each timer filters the list as it was at the click. It needs the list as it is three seconds later.',
        'In the timer, pass an updater: `setToasts((latest) => latest.filter(…))`.',
      ],
    },
  },
  render: () => <Toasts />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const shown = (): string[] =>
      canvas.queryAllByText(/^(Saved|Link copied)$/).map((toast) => toast.textContent);

    await step('Two messages can show together', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
      await demo.clock.advance(1000);
      await userEvent.click(canvas.getByRole('button', { name: 'Share' }));
      await demo.clock.advance(1900);
      await expect(shown()).toEqual(['Saved', 'Link copied']);
    });
    await step('The first goes after its three seconds, and the second stays', async () => {
      await demo.clock.advance(200);
      await expect(shown()).toEqual(['Link copied']);
    });
    await step('The second goes after its own three, and nothing comes back', async () => {
      await demo.clock.advance(1000);
      await expect(shown()).toEqual([]);
    });
  },
});
