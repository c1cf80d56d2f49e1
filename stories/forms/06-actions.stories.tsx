import { expect, waitFor } from 'storybook/test';
import preview from '#.storybook/preview';
import { Invite } from '#examples/forms/actions/Invite.tsx';
import { Like as BrokenLike } from '#examples/forms/actions/Like.broken.tsx';
import { Like } from '#examples/forms/actions/Like.tsx';
import { QuickReply } from '#examples/forms/actions/QuickReply.tsx';
import { ShoppingList } from '#examples/forms/actions/ShoppingList.tsx';
import { Subscribe as BrokenSubscribe } from '#examples/forms/actions/Subscribe.broken.tsx';
import { Subscribe } from '#examples/forms/actions/Subscribe.tsx';

const meta = preview.meta({ title: 'Forms/Actions' });

export const FormAction = meta.story({
  name: 'A form’s action gets its FormData',
  render: () => <ShoppingList />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const input = canvas.getByLabelText('Item');

    await step('Enter calls the function, and the page does not reload', async () => {
      await userEvent.type(input, ' Salt {Enter}');
      await expect((await canvas.findByText('Salt')).textContent).toBe('Salt');
      await expect(demo.pageLoads).toEqual([]);
    });
    await step('React has reset the form', async () => {
      await expect(input).toHaveValue('');
    });
  },
});

export const ActionState = meta.story({
  name: 'useActionState holds the result, errors included',
  parameters: {
    symptoms: [
      "How do I show a form action's validation errors?",
      'formData.get is not a function with useActionState',
      'ReactDOM.useFormState has been renamed to React.useActionState',
      'Cannot update action state while rendering',
    ],
  },
  render: () => <Invite />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const input = canvas.getByLabelText('Email');
    const invited = canvas.getByRole('status');

    async function submit(text: string): Promise<void> {
      await userEvent.clear(input);
      await userEvent.paste(text);
      await userEvent.click(canvas.getByRole('button', { name: 'Invite' }));
    }

    await step('Spaces alone get an error, with no request', async () => {
      await submit('  ');
      await expect(await canvas.findByRole('alert')).toHaveTextContent('Enter an email address.');
      await expect(demo.network.calls).toEqual([]);
    });
    await step('isPending is true while the request is out', async () => {
      await submit('Taken@example.com');
      await expect(canvas.getByRole('button', { name: 'Inviting…' })).toBeDisabled();
    });
    await step('The server’s error comes back as state', async () => {
      await demo.network.release();
      await expect(await canvas.findByText('That address is already subscribed.')).toBeVisible();
      await expect(input).toHaveValue('Taken@example.com');
    });
    await step('A pasted address is cleaned, and the error goes', async () => {
      await submit(' REN@Example.com ');
      await demo.network.release();
      await waitFor(() => expect(invited.textContent).toBe('Invited: ren@example.com'));
      await expect(canvas.queryByRole('alert')).not.toBeInTheDocument();
    });
    await step('The next call builds on the previous state', async () => {
      await submit('maya@example.com');
      await demo.network.release();
      await waitFor(() => expect(invited).toHaveTextContent('ren@example.com, maya@example.com'));
    });
  },
});

export const ResetLosesText = meta.story({
  name: 'The form clears itself, even after an error',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "The form's fields are wiped after submit, even when validation fails",
      'My form action resets the inputs',
      'React 19 empties the form when the action returns an error, and the user has to type it all again',
    ],
  },
  render: () => <BrokenSubscribe />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const input = canvas.getByLabelText('Email');

    await step('Submit half an address', async () => {
      await userEvent.type(input, 'ren@{Enter}');
      await expect(input).toHaveValue('ren@');
    });
    await step('The error arrives, and the text that needs fixing is gone', async () => {
      await demo.network.release();
      await expect(await canvas.findByRole('alert')).toHaveTextContent('Enter an address like');
      await expect(input).toHaveValue('');
    });
  },
});

export const DefaultValueKeepsText = meta.story({
  name: 'Return the text, and make it the defaultValue',
  render: () => <Subscribe />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const input = canvas.getByLabelText('Email');

    await step('The error arrives, and the text is still there', async () => {
      await userEvent.type(input, 'ren@{Enter}');
      await expect(input).toHaveAttribute('readonly');
      await demo.network.release();
      await expect(await canvas.findByRole('alert')).toHaveTextContent('Enter an address like');
      await expect(input).toHaveValue('ren@');
    });
    await step('It survives a lost connection too', async () => {
      await userEvent.type(input, 'ex.org{Enter}');
      await demo.network.release('', 'offline');
      await expect(await canvas.findByText(/Could not reach the server/)).toBeVisible();
      await expect(input).toHaveValue('ren@ex.org');
    });
    await step('Success returns no text, so the field clears', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Subscribe' }));
      await demo.network.release();
      await expect(await canvas.findByRole('status')).toHaveTextContent('You are on the list.');
      await expect(input).toHaveValue('');
    });
  },
});

export const StatusNeverPending = meta.story({
  name: 'useFormStatus beside the form is never pending',
  tags: ['pitfall'],
  parameters: {
    instruments: { network: true },
    symptoms: [
      'pending is always false in useFormStatus',
      'The submit button never shows its loading state',
    ],
  },
  render: () => <BrokenLike />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The request is out, and the button has not noticed', async () => {
      await userEvent.click(canvas.getByRole('button'));
      await expect(demo.network.pending).toHaveLength(1);
      await expect(canvas.getByRole('button', { name: 'Like' })).toBeEnabled();
    });
    await step('So a second press sends it twice', async () => {
      await userEvent.click(canvas.getByRole('button'));
      await expect(demo.network.pending).toHaveLength(2);
    });
  },
});

export const StatusInChild = meta.story({
  name: 'Inside the form, useFormStatus sees it',
  parameters: { instruments: { network: true } },
  render: () => <Like />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The button says Sending…, and a second press does nothing', async () => {
      await userEvent.click(canvas.getByRole('button'));
      await userEvent.click(canvas.getByRole('button', { name: 'Sending…' }));
      await expect(demo.network.calls).toEqual(['POST /api/posts/1/likes']);
    });
    await step('It comes back when the action ends', async () => {
      await demo.network.release();
      await expect(await canvas.findByRole('button', { name: 'Like' })).toBeEnabled();
      await expect(canvas.getByRole('status')).toHaveTextContent('Thanks!');
    });
  },
});

export const WithoutForm = meta.story({
  name: 'useTransition runs an action without a form',
  parameters: {
    symptoms: ['An async function with useActionState was called outside of a transition'],
  },
  render: () => <QuickReply />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const button = canvas.getByRole('button', { name: 'It worked!' });

    await step('isPending lasts as long as the async function', async () => {
      await userEvent.click(button);
      await expect(canvas.getByRole('status')).toHaveTextContent('Sending…');
      await expect(button).toBeDisabled();
    });
    await step('It ends by itself, with the result', async () => {
      await demo.network.release();
      await expect(await canvas.findByText('Sent “It worked!”')).toBeVisible();
      await expect(button).toBeEnabled();
    });
  },
});
