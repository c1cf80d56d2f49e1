import { expect, waitFor } from 'storybook/test';
import preview from '#.storybook/preview';
import { Chores } from '#examples/fetching/mutations/Chores.tsx';
import { Chores as ChoresStarter } from '#examples/fetching/mutations/Chores.starter.tsx';
import { CommentForm } from '#examples/fetching/mutations/CommentForm.tsx';
import { CommentForm as BrokenCommentForm } from '#examples/fetching/mutations/CommentForm.broken.tsx';
import { Comments } from '#examples/fetching/mutations/Comments.tsx';
import { QueryLike } from '#examples/fetching/mutations/QueryLike.tsx';
import { SwrLike } from '#examples/fetching/mutations/SwrLike.tsx';
import { QueryProvider } from '#examples/fetching/shared/QueryProvider.tsx';
import { outcomes, releaseAll } from './network-steps';

const meta = preview.meta({
  title: 'Fetching/Mutations',
  parameters: { instruments: { network: true } },
});

export const PostThenRevalidate = meta.story({
  name: 'After a POST, fetch the list again',
  parameters: {
    symptoms: [
      'The list does not update after I add or delete something, until I refresh the page',
      'How do I refetch or invalidate a query after a POST?',
      'What I created is saved on the server, but only becomes visible after F5',
      'A deleted item is still listed after the request has succeeded',
      'The edit is saved, but the table has the old value until I reload',
    ],
  },
  render: () => <Comments form={(add) => <CommentForm onSubmit={add} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The server saves the comment, but the list does not know yet', async () => {
      await demo.network.release();
      await userEvent.type(canvas.getByLabelText('Comment'), ' Roma {Enter}');
      await demo.network.release('POST');
      await expect(canvas.queryByText('Roma')).not.toBeInTheDocument();
    });
    await step('Fetching it again brings the comment, and the field is clear', async () => {
      await demo.network.release('GET');
      await expect(await canvas.findByText('Roma')).toBeVisible();
      await expect(canvas.getByLabelText('Comment')).toHaveValue('');
      await expect(outcomes(demo)).toEqual([200, 201, 200]);
    });
  },
});

export const FailedWrite = meta.story({
  name: 'A failed write keeps what was typed',
  parameters: { symptoms: ['The text is lost when saving fails'] },
  beforeEach: ({ demo }) => demo.network.failNext('offline', 'POST'),
  render: () => <Comments form={(add) => <CommentForm onSubmit={add} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const field = canvas.getByLabelText('Comment');

    await step('Offline, there is a message, and the text is still there', async () => {
      await demo.network.release();
      await userEvent.type(field, 'Roma{Enter}');
      await demo.network.release('POST');
      await expect(await canvas.findByRole('alert')).toHaveTextContent('You seem to be offline.');
      await expect(field).toHaveValue('Roma');
    });
    await step('When the server refuses a comment, its reason is shown', async () => {
      await userEvent.clear(field);
      await userEvent.type(field, '  {Enter}');
      await demo.network.release('POST');
      await expect(await canvas.findByRole('alert')).toHaveTextContent(
        'A comment needs some text.',
      );
      await expect(outcomes(demo)).toEqual([200, 'failed', 400]);
    });
  },
});

export const OptimisticSwr = meta.story({
  name: 'SWR shows a guess, and rolls it back by itself',
  beforeEach: ({ demo }) => demo.network.failNext(500, 'POST'),
  render: () => <SwrLike />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The count goes up before the server has answered', async () => {
      await demo.network.release();
      await expect(await canvas.findByText('12 likes')).toBeVisible();
      await userEvent.click(canvas.getByRole('button', { name: 'Like' }));
      await expect(await canvas.findByText('13 likes')).toBeVisible();
      await expect(demo.network.pending).toEqual(['POST /api/posts/1/likes']);
    });
    await step('The request fails, so the count goes back and the user is told', async () => {
      await demo.network.release();
      await expect(await canvas.findByRole('alert')).toHaveTextContent(
        'Something went wrong on our side.',
      );
      await expect(await canvas.findByText('12 likes')).toBeVisible();
    });
    await step('The second attempt is saved, and the count stays', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Try again' }));
      await demo.network.release();
      await expect(outcomes(demo)).toEqual([200, 500, 200]);
      await expect(await canvas.findByText('13 likes')).toBeVisible();
    });
  },
});

export const OptimisticQuery = meta.story({
  name: 'In TanStack Query, onError does the rollback',
  parameters: {
    symptoms: ['How do I update the cache at once with useMutation, and roll back on error?'],
  },
  beforeEach: ({ demo }) => demo.network.failNext(500, 'POST'),
  render: () => (
    <QueryProvider>
      <QueryLike />
    </QueryProvider>
  ),
  play: OptimisticSwr.input.play,
});

export const DoubleSubmit = meta.story({
  name: 'A second press saves it twice',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'A double click submits the form twice and creates duplicate records',
      'The POST is sent two times',
      'Impatient users press Pay or Save repeatedly, and get two orders',
    ],
  },
  render: () => <Comments form={(add) => <BrokenCommentForm onSubmit={add} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Type a comment and press Enter twice', async () => {
      await demo.network.release();
      await userEvent.type(canvas.getByLabelText('Comment'), 'Yum{Enter}{Enter}');
    });
    await step('Two requests go out, and the comment is there twice', async () => {
      await expect(demo.network.pending).toHaveLength(2);
      await releaseAll(demo);
      await releaseAll(demo);
      await waitFor(() => expect(canvas.getAllByText('Yum')).toHaveLength(2));
    });
  },
});

export const SubmitOnce = meta.story({
  name: 'A disabled button blocks Enter too',
  render: () => <Comments form={(add) => <CommentForm onSubmit={add} />} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Type a comment and press Enter twice', async () => {
      await demo.network.release();
      await userEvent.type(canvas.getByLabelText('Comment'), 'Yum{Enter}{Enter}');
    });
    await step('One request goes out, and the comment is there once', async () => {
      await expect(demo.network.pending).toEqual(['POST /api/posts/3/comments']);
      await demo.network.release('POST');
      await demo.network.release('GET');
      await expect(await canvas.findAllByText('Yum')).toHaveLength(1);
    });
  },
});

export const VanishingChore = meta.story({
  name: 'Stop new chores from vanishing',
  tags: ['exercise'],
  parameters: {
    exercise: {
      starter: ChoresStarter,
      hints: [
        'Look at when the two bars start in the Network panel. Does `mutate` wait for the server?',
        'The two lines after `mutate` run before anything is saved, and even if nothing ever is.',
        'Move them into the `onSuccess` option of `useMutation`.',
      ],
    },
  },
  render: () => (
    <QueryProvider>
      <Chores />
    </QueryProvider>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    const field = (): HTMLElement => canvas.getByLabelText('New chore');
    const add = (): Promise<void> => userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    // A write takes longer than a read, so a list that was asked for too early comes back without it.
    const answerReadsFirst = async (): Promise<void> => {
      for (const call of demo.network.pending) {
        if (call.startsWith('GET')) await demo.network.release(call);
      }
    };

    await step('A failed save shows its error, and keeps what was typed', async () => {
      await demo.network.release('GET');
      await userEvent.type(field(), 'Sweep');
      await add();
      await demo.network.release('POST', 500);
      await answerReadsFirst();
      await expect(await canvas.findByRole('alert')).toBeVisible();
      await expect(field()).toHaveValue('Sweep');
    });
    await step('A chore appears in the list, once, even if its save is slow', async () => {
      await add();
      await answerReadsFirst();
      await demo.network.release('POST');
      demo.network.resume();
      await waitFor(() => expect(canvas.getByRole('button', { name: 'Add' })).toBeEnabled());
      await waitFor(() => expect(canvas.getAllByText('Sweep')).toHaveLength(1));
    });
    await step('The field is empty after a save that worked', async () => {
      await waitFor(() => expect(field()).toHaveValue(''));
    });
  },
});
