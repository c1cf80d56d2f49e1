import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Checkout } from '#examples/sharing-state/redux/Checkout.tsx';
import { Grocer } from '#examples/sharing-state/redux/Grocer.tsx';
import { PearStall } from '#examples/sharing-state/redux/PearStall.tsx';
import { PearStall as BrokenPearStall } from '#examples/sharing-state/redux/PearStall.broken.tsx';
import { Receipt } from '#examples/sharing-state/redux/Receipt.tsx';
import { Receipt as BrokenReceipt } from '#examples/sharing-state/redux/Receipt.broken.tsx';
import { Snapshots } from '#examples/sharing-state/redux/Snapshots.tsx';
import { store } from '#examples/sharing-state/redux/store.ts';

const meta = preview.meta({ title: 'Sharing state/Redux' });

const withXray = { instruments: { xray: true } };

export const Dispatch = meta.story({
  name: 'An action goes to the store, and its slice handles it',
  parameters: {
    symptoms: [
      'could not find react-redux context value; please ensure the component is wrapped in a <Provider>',
      'How do I set up a store and a slice with Redux Toolkit?',
    ],
  },
  render: () => <Grocer />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add an apple: the action is a plain object, named after its slice', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add an apple' }));
      await expect(demo.log.take()).toEqual(['{ type: "basket/added", payload: "apples" }']);
    });
    await step('The store has a key for each slice, and the basket has changed', async () => {
      await expect(demo.resolve(store).getState()).toEqual({
        basket: { apples: 1, pears: 0 },
        delivery: { isExpress: false },
      });
    });
    await step('The badge shows it, with no props', async () => {
      await expect(canvas.getByText('Apples: 1')).toBeVisible();
    });
  },
});

export const OldStateIntact = meta.story({
  name: '"Mutation" in createSlice leaves the old state intact',
  parameters: {
    symptoms: [
      'Is it safe to mutate state in createSlice?',
      'An immer producer returned a new value and modified its draft',
    ],
  },
  render: () => <Snapshots />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Dispatch an action whose reducer uses +=', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add and compare' }));
    });
    await step('The old basket is as it was, and only the changed slice is new', async () => {
      await expect(demo.log.take()).toEqual([
        'before { apples: 0, pears: 0 }',
        'after { apples: 1, pears: 0 }',
        'same basket? false',
        'same delivery? true',
      ]);
    });
  },
});

export const OnlyAffectedRender = meta.story({
  name: 'Only the components whose selection changed render',
  parameters: { ...withXray, symptoms: ['Which components update when the Redux store changes?'] },
  render: () => <Checkout />,
  play: async ({ canvas, demo, step, userEvent }) => {
    demo.xray.take();
    await step('Adding pears renders their row and the total', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add pears' }));
      await expect(canvas.getByText('Total: $3')).toBeVisible();
      await expect(demo.xray.take()).toEqual({ 'FruitRow[pears]': 'store', Total: 'store' });
    });
    await step('Express delivery renders its checkbox and the total', async () => {
      await userEvent.click(canvas.getByRole('checkbox'));
      await expect(canvas.getByText('Total: $8')).toBeVisible();
      await expect(demo.xray.take()).toEqual({ Express: 'store', Total: 'store' });
    });
  },
});

export const UnstableSelector = meta.story({
  name: 'A selector that builds an array renders on every change',
  tags: ['pitfall'],
  parameters: {
    ...withXray,
    symptoms: [
      'useSelector re-renders my component on every action',
      'Selector unknown returned a different result when called with the same parameters. This can lead to unnecessary rerenders',
    ],
  },
  render: () => <BrokenReceipt />,
  play: async ({ canvas, demo, step, userEvent }) => {
    demo.xray.take();
    await step('React Redux warns about the selector', async () => {
      await demo.log.expectError('returned a different result when called with the same');
    });
    await step('Ticking Express renders Lines, though the basket is the same', async () => {
      await userEvent.click(canvas.getByRole('checkbox'));
      await expect(demo.xray.take()).toEqual({ Express: 'store', Lines: 'store' });
    });
  },
});

export const MemoisedSelector = meta.story({
  name: 'createSelector reuses the array',
  parameters: withXray,
  render: () => <Receipt />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('A change to the basket reaches Lines', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add apples' }));
      await expect(canvas.getByText('1 x apples')).toBeVisible();
    });
    await step('Ticking Express leaves it alone', async () => {
      demo.xray.take();
      await userEvent.click(canvas.getByRole('checkbox'));
      await expect(demo.xray.take()).toEqual({ Express: 'store' });
    });
  },
});

export const MutationOutsideReducer = meta.story({
  name: 'Outside a reducer, the state is read-only',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'Changing or sorting what useSelector returns throws a read only error',
      'A state mutation was detected between dispatches',
      'I changed the Redux state directly, and the component does not update',
    ],
  },
  render: () => <BrokenPearStall />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a pear: the assignment throws', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a pear' }));
      await demo.log.expectError(
        "Cannot assign to read only property 'pears'",
        '"pears" is read-only',
      );
    });
    await step('The count has not moved', async () => {
      await expect(canvas.getByText('Pears: 0')).toBeVisible();
    });
  },
});

export const DispatchInstead = meta.story({
  name: 'Dispatching changes it',
  render: () => <PearStall />,
  play: async ({ canvas, step, userEvent }) => {
    await step('Add a pear: the count follows', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a pear' }));
      await expect(canvas.getByText('Pears: 1')).toBeVisible();
    });
  },
});
