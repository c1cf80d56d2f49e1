import { expect, within } from 'storybook/test';
import preview from '#.storybook/preview';
import { Comment } from '#examples/effects/refs/Comment.tsx';
import { Comment as BrokenComment } from '#examples/effects/refs/Comment.broken.tsx';
import { Delivery } from '#examples/effects/refs/Delivery.tsx';
import { Note } from '#examples/effects/refs/Note.tsx';
import { Outbox } from '#examples/effects/refs/Outbox.tsx';
import { Outbox as OutboxStarter } from '#examples/effects/refs/Outbox.starter.tsx';
import { Tally } from '#examples/effects/refs/Tally.tsx';
import { Verify } from '#examples/effects/refs/Verify.tsx';

const meta = preview.meta({ title: 'Effects/Refs' });

export const NoRender = meta.story({
  name: 'Changing a ref does not re-render',
  parameters: {
    instruments: { xray: true },
    symptoms: [
      'I change ref.current, and the page does not update',
      'How do I keep a value or a timer id between renders without re-rendering?',
      'Cannot access refs during render',
    ],
  },
  render: () => <Tally />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const count = canvas.getByRole('button', { name: 'Count a visitor' });

    await step('Count two visitors: the ref changes at once, and nothing renders', async () => {
      await userEvent.dblClick(count);
      await expect(demo.log.take()).toEqual(['visitors.current is 1', 'visitors.current is 2']);
      await expect(demo.xray.counts()).toEqual({ Tally: 1 });
    });
    await step('Copying it into state renders, and shows it', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Report' }));
      await expect(canvas.getByRole('heading')).toHaveTextContent('Visitors reported: 2');
      await expect(demo.xray.counts()).toEqual({ Tally: 2 });
    });
    await step('The ref kept its value through that render', async () => {
      await userEvent.click(count);
      await expect(demo.log.take()).toEqual(['visitors.current is 3']);
    });
  },
});

export const NullRef = meta.story({
  name: 'ref.current is null until the element is on the page',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "Cannot read properties of null (reading 'focus')",
      'My useRef is null or undefined on the first render',
      "Cannot read properties of null (reading 'scrollIntoView')",
      'inputRef.current is null when I try to use the element',
      'getElementById or the canvas is null because it is not rendered yet',
    ],
  },
  render: () => <BrokenComment />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Press Reply: the handler finds the ref empty', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Reply' }));
      await expect(demo.log.take()).toEqual(['input.current is null']);
    });
    await step('The field appears afterwards, without focus', async () => {
      await expect(canvas.getByLabelText('Your reply')).not.toHaveFocus();
    });
  },
});

export const FocusOnMount = meta.story({
  name: 'An effect focuses it on mount',
  parameters: {
    symptoms: [
      'How do I focus an input when it appears?',
      'I want the cursor in the field as soon as the form or dialog opens',
    ],
  },
  render: () => <Comment />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Press Reply: the effect finds the input in the ref', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Reply' }));
      await expect(demo.log.take()).toEqual(['input.current is <input>']);
    });
    await step('The field has focus', async () => {
      await expect(canvas.getByLabelText('Your reply')).toHaveFocus();
    });
  },
});

export const RefAsProp = meta.story({
  name: 'Your own component takes ref as a prop',
  parameters: {
    symptoms: [
      'Function components cannot be given refs. Did you mean to use React.forwardRef()?',
      'The ref that I pass to my own component stays null',
      'Expected ref to be a function, an object returned by React.createRef(), or undefined/null',
    ],
  },
  render: () => <Delivery />,
  play: async ({ canvas, step, userEvent }) => {
    await step('The parent focuses the input inside TextField', async () => {
      await expect(canvas.getByLabelText('Street')).not.toHaveFocus();
      await userEvent.click(canvas.getByRole('button', { name: 'Edit address' }));
      await expect(canvas.getByLabelText('Street')).toHaveFocus();
    });
  },
});

export const ImperativeHandle = meta.story({
  name: 'useImperativeHandle hands out methods instead of the node',
  parameters: { symptoms: ['How does a parent call a function in its child?'] },
  render: () => <Verify />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const field = canvas.getByRole('textbox');

    await step('Type part of a code', async () => {
      await userEvent.type(field, '42');
      await expect(field).toHaveValue('42');
    });
    await step('The parent calls startOver(), which clears and focuses the field', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Start over' }));
      await expect(field).toHaveValue('');
      await expect(field).toHaveFocus();
    });
    await step('That one method is all that its ref holds', async () => {
      await expect(demo.log.take()).toEqual(['field.current is { startOver: ƒ startOver() }']);
    });
  },
});

export const CallbackRef = meta.story({
  name: 'A callback ref cleans up when its node goes',
  parameters: { instruments: { timeline: ['log'] } },
  render: () => <Note />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Add a note: the callback gets the node and starts measuring it', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add a note' }));
      const { offsetHeight } = canvas.getByLabelText('Note');
      await expect(await canvas.findByText(`${offsetHeight} px tall`)).toBeVisible();
      await expect(demo.log.take()).toEqual(['observe <textarea>']);
    });
    await step('Resize it: the number follows, and the callback is not called again', async () => {
      canvas.getByLabelText('Note').style.cssText = 'box-sizing: border-box; height: 90px';
      await expect(await canvas.findByText('90 px tall')).toBeVisible();
      await expect(demo.log.take()).toEqual([]);
    });
    await step('Remove it: React runs the cleanup, and makes no call with null', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Remove note' }));
      await expect(demo.log.take()).toEqual(['disconnect <textarea>']);
    });
  },
});

export const UndoSend = meta.story({
  name: 'Make Undo stop the email',
  tags: ['exercise'],
  parameters: {
    exercise: {
      starter: OutboxStarter,
      hints: [
        'Log `timer` in `undo`. Is it the variable that `send` wrote to?',
        'Each render makes its own local variables. One outside the component would last, but both drafts would share it.',
        'Keep the id in `useRef`, and read and write `timer.current`.',
      ],
    },
  },
  render: () => <Outbox />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const draft = (name: string): HTMLElement => canvas.getByRole('region', { name });
    const press = (name: string, subject: string): Promise<void> =>
      userEvent.click(within(draft(subject)).getByRole('button', { name }));
    const sent = (): string[] => demo.log.take().filter((line) => line.startsWith('sent '));

    await step('An email that was undone is not sent', async () => {
      await press('Send', 'Invoice');
      await demo.clock.advance(2000);
      await press('Undo', 'Invoice');
      await demo.clock.advance(3000);
      await expect(sent()).toEqual([]);
      await expect(draft('Invoice')).toHaveTextContent('Draft');
    });
    await step('With two on their way, undoing one lets the other go', async () => {
      await press('Send', 'Invoice');
      await press('Send', 'Agenda');
      await press('Undo', 'Invoice');
      await demo.clock.advance(3000);
      await expect(sent()).toEqual(['sent Agenda']);
      await expect(draft('Agenda')).toHaveTextContent('Sent');
    });
    await step('An undone email can be sent after all', async () => {
      await press('Send', 'Invoice');
      await demo.clock.advance(3000);
      await expect(sent()).toEqual(['sent Invoice']);
    });
  },
});
