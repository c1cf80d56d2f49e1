import { expect, waitFor } from 'storybook/test';
import preview from '#.storybook/preview';
import { Booking } from '#examples/server/server-functions/Booking.tsx';
import { Booking as BrokenBooking } from '#examples/server/server-functions/Booking.broken.tsx';
import { Guestbook } from '#examples/server/server-functions/Guestbook.tsx';
import { LikeButton } from '#examples/server/server-functions/LikeButton.tsx';
import { Newsletter } from '#examples/server/server-functions/Newsletter.tsx';
import { Newsletter as BrokenNewsletter } from '#examples/server/server-functions/Newsletter.broken.tsx';
import { ServerComponents } from '../../src/server/ServerComponents';
import { withServer } from '../../src/server/session';
import { answer, responseTo, serverCalls, tabOf } from './server-steps';

const meta = preview.meta({
  title: 'Server/Server Functions',
  tags: ['server'],
  decorators: [withServer],
});

const SKIP_CHECKS = { name: 'Skip the browser’s checks' };

export const FormCallsServer = meta.story({
  name: 'A form calls a function on the server',
  parameters: {
    symptoms: ["What does 'use server' do?", 'Server Actions must be async functions'],
  },
  render: () => <ServerComponents page={Guestbook} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const { stream } = await tabOf(demo);
    await step('The page is sent the function’s id, and none of its code', async () => {
      await expect(await responseTo(demo)).toContain('{"id":"sign.ts#sign","bound":null}');
    });
    await step('Submitting posts that id with the form’s fields', async () => {
      await userEvent.type(await canvas.findByLabelText('Name'), 'Ren');
      await userEvent.click(canvas.getByRole('button', { name: 'Sign' }));
      await waitFor(() => expect(stream.exchanges[1]?.sent).toMatch(/^sign.ts#sign\n.*name: Ren/));
    });
    await step('The reply has the page rendered again, with the new name', async () => {
      await expect(await responseTo(demo)).toContain('Signed by: Ren');
      await expect(await canvas.findByText('Signed by: Ren')).toBeVisible();
      await waitFor(() => expect(canvas.getByLabelText('Name')).toHaveValue(''));
    });
  },
});

export const RequestAndReply = meta.story({
  name: 'A call is a POST: arguments out, return value back',
  parameters: {
    instruments: { network: true },
    symptoms: ['Only plain objects, and a few built-ins, can be passed to Server Functions'],
  },
  render: () => <ServerComponents page={LikeButton} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const { stream } = await tabOf(demo);
    await step('like(3) in the browser sends the id and [3]', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: 'Like' }));
      await expect(canvas.getByRole('status')).toHaveTextContent('Saving…');
      await expect(stream.exchanges[1]).toMatchObject({
        method: 'POST',
        sent: 'like.ts#like\n[3]',
      });
    });
    await step('The function’s body runs on the server', async () => {
      await waitFor(() => expect(serverCalls(demo)).toEqual(['/api/posts/3/likes']));
    });
    await step('What it returns comes back as a row, and resolves the call', async () => {
      await answer(demo);
      await expect(await responseTo(demo)).toMatch(/^\w+:22$/m);
      await expect(await canvas.findByText('22 likes')).toBeVisible();
    });
  },
});

export const TrustsTheForm = meta.story({
  name: 'The form’s min and max do not protect the function',
  tags: ['pitfall'],
  parameters: {
    symptoms: ["Can anyone call my server action with any data, and skip the form's validation?"],
  },
  render: () => <ServerComponents page={BrokenBooking} firstFile="reserve.broken.ts" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The browser knows that -5 seats is invalid', async () => {
      await expect(await canvas.findByLabelText('Seats')).toBeInvalid();
    });
    await step('Sent anyway, it makes five seats out of nothing', async () => {
      await userEvent.click(canvas.getByRole('button', SKIP_CHECKS));
      await expect(await canvas.findByText('Reserved -5. Seats left: 15.')).toBeVisible();
      await responseTo(demo);
    });
  },
});

export const ValidatesOnServer = meta.story({
  name: 'The function checks its own input',
  render: () => <ServerComponents page={Booking} firstFile="reserve.ts" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The server refuses -5 seats', async () => {
      await userEvent.click(await canvas.findByRole('button', SKIP_CHECKS));
      await expect(await canvas.findByText('Choose 1 to 4 seats.')).toBeVisible();
    });
    await step('Two seats go through, out of the original ten', async () => {
      await userEvent.clear(canvas.getByLabelText('Seats'));
      await userEvent.type(canvas.getByLabelText('Seats'), '2');
      await userEvent.click(canvas.getByRole('button', { name: 'Reserve' }));
      await expect(await canvas.findByText('Reserved 2. Seats left: 8.')).toBeVisible();
      await responseTo(demo);
    });
  },
});

export const ThrownError = meta.story({
  name: 'A thrown message never reaches the user',
  tags: ['pitfall'],
  parameters: {
    instruments: { network: true },
    symptoms: [
      'The error that my server action throws has its message hidden in production',
      'An error occurred in the Server Components render. The specific message is omitted in production builds to avoid leaking sensitive details. A digest property is included',
      'In production the user gets a generic message instead of the one that I threw on the server',
    ],
  },
  render: () => <ServerComponents page={BrokenNewsletter} firstFile="subscribe.broken.ts" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The address is taken, and the function throws that', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: 'Subscribe' }));
      await answer(demo);
      await demo.log.expectError('That address is already subscribed.');
    });
    await step('The reply has a digest in place of the message', async () => {
      const rows = await responseTo(demo);
      await expect(rows).toContain(':E{"digest":');
      await expect(rows).not.toContain('already subscribed');
    });
    await step('The error boundary replaces the form with React’s own text', async () => {
      await expect(await canvas.findByRole('alert')).toHaveTextContent('React error #441');
      await expect(canvas.queryByLabelText('Email')).not.toBeInTheDocument();
    });
  },
});

export const ErrorAsValue = meta.story({
  name: 'An expected error is a return value',
  parameters: { instruments: { network: true } },
  render: () => <ServerComponents page={Newsletter} firstFile="subscribe.ts" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The message comes back as data', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: 'Subscribe' }));
      await answer(demo);
      await expect(await responseTo(demo)).toContain('"error":"That address is already');
    });
    await step('The form shows it, and keeps the address', async () => {
      await expect(await canvas.findByRole('alert')).toHaveTextContent('already subscribed');
      await expect(canvas.getByLabelText('Email')).toHaveValue('taken@example.com');
    });
  },
});
