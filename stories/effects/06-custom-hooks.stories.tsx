import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Basket } from '#examples/effects/custom-hooks/Basket.tsx';
import { Cart } from '#examples/effects/custom-hooks/Cart.tsx';
import { Cart as BrokenCart } from '#examples/effects/custom-hooks/Cart.broken.tsx';
import { CartLine } from '#examples/effects/custom-hooks/CartLine.tsx';
import { Offer } from '#examples/effects/custom-hooks/Offer.tsx';
import { Offer as BrokenOffer } from '#examples/effects/custom-hooks/Offer.broken.tsx';
import { Order } from '#examples/effects/custom-hooks/Order.tsx';

const meta = preview.meta({ title: 'Effects/Custom hooks' });

export const SeparateState = meta.story({
  name: 'A custom hook shares logic, not state',
  parameters: {
    instruments: { xray: true },
    symptoms: [
      'Two components use the same custom hook, but do not share its state',
      "Updating my hook's value in one component does not change it in the other",
      'Each component that calls my hook gets its own copy, so the header and the page disagree',
    ],
  },
  render: () => <Basket />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a mug: the bowls neither change nor render', async () => {
      demo.xray.take();
      await userEvent.click(canvas.getByRole('button', { name: 'Add Mug' }));
      await expect(canvas.getByText('Mug: 2')).toBeVisible();
      await expect(canvas.getByText('Bowl: 1')).toBeVisible();
      await expect(demo.xray.take()).toEqual({ 'CartLine[Mug]': 'state' });
    });
    await step('Add a bowl: the same logic stops it at its own limit', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add Bowl' }));
      await expect(canvas.getByRole('button', { name: 'Add Bowl' })).toBeDisabled();
      await expect(canvas.getByRole('button', { name: 'Add Mug' })).toBeEnabled();
    });
  },
});

export const SharedState = meta.story({
  name: 'To share the state, call the hook once',
  parameters: { instruments: { xray: true } },
  render: () => <Order />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a mug: the picker and the total agree', async () => {
      demo.xray.take();
      await userEvent.click(canvas.getByRole('button', { name: 'Add a mug (1)' }));
      await expect(canvas.getByRole('button')).toHaveTextContent('(2)');
      await expect(canvas.getByRole('heading')).toHaveTextContent('Total: $24');
    });
    await step('The state belongs to Order, which called the hook', async () => {
      await expect(demo.xray.take()).toEqual({ Order: 'state', Picker: 'parent', Total: 'parent' });
    });
  },
});

export const HookAfterReturn = meta.story({
  name: 'A hook after an early return crashes the component',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'React Hook is called conditionally. React Hooks must be called in the exact same order in every component render',
      'The component crashes when loading ends, with a hook below an if',
      'Should have a queue. You are likely calling Hooks conditionally',
      'It breaks when I return early before a useEffect or a useState',
    ],
  },
  render: () => <BrokenOffer />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Opening the offer reaches a hook that the first render skipped', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'See the offer' }));
      await demo.log.expectError('React has detected a change in the order of Hooks');
    });
    await step('React throws, and the app is gone', async () => {
      await demo.log.expectError('Rendered more hooks than during the previous render');
      await demo.log.expectError('An error occurred in the <Offer> component');
      await expect(demo.container).toBeEmptyDOMElement();
    });
  },
});

export const HooksFirst = meta.story({
  name: 'Every hook comes before the return',
  parameters: {
    symptoms: [
      'Invalid hook call. Hooks can only be called inside of the body of a function component',
      "Cannot read properties of null (reading 'useState')",
      'React Hook cannot be called inside a callback, or at the top level (react-hooks/rules-of-hooks)',
    ],
  },
  render: () => <Offer />,
  play: async ({ canvas, step, userEvent }) => {
    await step('The offer opens, and its counter works', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'See the offer' }));
      await userEvent.click(canvas.getByRole('button', { name: 'Add one' }));
      await expect(canvas.getByRole('heading')).toHaveTextContent('Half-price mugs: 2');
    });
  },
});

export const HookInLoop = meta.story({
  name: 'A hook in a loop crashes when the list changes',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'Rendered fewer hooks than expected. This may be caused by an accidental early return statement',
      'Can I call useState inside map or a loop?',
    ],
  },
  render: () => <BrokenCart />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('While the list keeps its length, it seems to work', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Bowl: 1' }));
      await expect(canvas.getByRole('button', { name: 'Bowl: 2' })).toBeVisible();
    });
    await step('Removing a line leaves a hook uncalled, and React throws', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Remove the first' }));
      await demo.log.expectError('Rendered fewer hooks than expected');
      await demo.log.expectError('An error occurred in the <Cart> component');
      await expect(demo.container).toBeEmptyDOMElement();
    });
  },
});

export const ComponentPerItem = meta.story({
  name: 'Each item is a component with its own hook',
  render: () => <Cart />,
  play: async ({ canvas, step, userEvent }) => {
    await step('Add a bowl and remove the mug: the bowl keeps its count', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Bowl: 1' }));
      await userEvent.click(canvas.getByRole('button', { name: 'Remove the first' }));
      await expect(canvas.queryByRole('button', { name: /Mug/ })).not.toBeInTheDocument();
      await expect(canvas.getByRole('button', { name: 'Bowl: 2' })).toBeVisible();
    });
  },
});

export const DebugValue = meta.story({
  name: 'useDebugValue labels a hook for developer tools',
  parameters: { instruments: { xray: 'with debug values' } },
  render: () => <CartLine name="Mug" stock={3} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The X-ray reads the label from the hook', async () => {
      await expect(demo.xray.debugValues()).toEqual({ CartLine: ['1 of 3'] });
    });
    await step('The label follows the state, and never reaches the page', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add Mug' }));
      await expect(demo.xray.debugValues()).toEqual({ CartLine: ['2 of 3'] });
      await expect(demo.container).not.toHaveTextContent('of 3');
    });
  },
});
