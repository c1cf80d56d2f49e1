import { expect, waitFor } from 'storybook/test';
import preview from '#.storybook/preview';
import { Author } from '#examples/fetching/graphql/Author.tsx';
import { Contact } from '#examples/fetching/graphql/Contact.tsx';
import { GraphqlProvider } from '#examples/fetching/graphql/GraphqlProvider.tsx';
import { Likes } from '#examples/fetching/graphql/Likes.tsx';
import { Likes as BrokenLikes } from '#examples/fetching/graphql/Likes.broken.tsx';
import { Playground } from '#examples/fetching/graphql/Playground.tsx';
import { Picker } from '#examples/fetching/shared/Picker.tsx';
import { outcomes } from './network-steps';

const meta = preview.meta({
  title: 'Fetching/GraphQL',
  parameters: { instruments: { network: true } },
});

const parse = (message?: { body: string }): unknown => JSON.parse(message?.body ?? 'null');

export const OnlyFieldsAskedFor = meta.story({
  name: 'The answer has only the fields you ask for',
  parameters: {
    symptoms: [
      'A field is undefined in my GraphQL result',
      'Could not find "client" in the context. Wrap the root component in an <ApolloProvider>',
    ],
  },
  render: () => <Playground />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step("One request brings the title and the author's city, and nothing else", async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
      await demo.network.release();
      const answer = await canvas.findByText(/"data"/);
      await expect(JSON.parse(answer.textContent)).toEqual({
        data: { post: { title: 'Centring clay', author: { city: 'Valencia' } } },
      });
    });
    await step('A field that is not in the schema is refused by name', async () => {
      await userEvent.clear(canvas.getByLabelText('Query'));
      await userEvent.paste('{ users { nam } }');
      await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
      await demo.network.release();
      await expect(
        await canvas.findByText(/Cannot query field .+nam.+ on type .+User/),
      ).toBeVisible();
    });
  },
});

export const Variables = meta.story({
  name: 'Variables change the request, not the query',
  parameters: { symptoms: ['Variable "$id" of required type was not provided'] },
  render: () => (
    <GraphqlProvider>
      <Picker>{(id) => <Author id={id} />}</Picker>
    </GraphqlProvider>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Maya and her posts come in one request', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Maya' }));
      await demo.network.release();
      await expect(await canvas.findByText('Why bread needs steam')).toBeVisible();
    });
    await step('Jonas is the same query, with another id beside it', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Jonas' }));
      await demo.network.release();
      await expect(await canvas.findByText('Jonas Berg')).toBeVisible();
      const [first, second] = demo.network.requests.map(({ sent }) => parse(sent));
      await expect(first).toMatchObject({ variables: { id: 1 } });
      await expect(second).toEqual({ ...(first as object), variables: { id: 2 } });
    });
    await step('Going back is answered from the cache, with no request', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Maya' }));
      await expect(await canvas.findByText('Maya Okafor')).toBeVisible();
      await expect(demo.network.calls).toHaveLength(2);
    });
  },
});

export const Errors = meta.story({
  name: 'A 200 can carry errors, and part of the data',
  parameters: {
    symptoms: [
      'The GraphQL request returns 200, but it failed and data is undefined',
      'Cannot query field on type',
    ],
  },
  render: () => (
    <GraphqlProvider>
      <Contact />
    </GraphqlProvider>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The status is 200, and the body has both data and errors', async () => {
      await demo.network.release();
      await expect(outcomes(demo)).toEqual([200]);
      await expect(parse(demo.network.requests[0]?.received)).toMatchObject({
        data: { user: { email: null } },
        errors: [{ path: ['user', 'email'] }],
      });
    });
    await step('The name is shown, with the reason that the email is not', async () => {
      await expect(await canvas.findByText('Lucia Ferrer')).toBeVisible();
      await expect(await canvas.findByRole('alert')).toHaveTextContent(
        'Sign in to see email addresses.',
      );
    });
    await step('A lost connection arrives in the same error', async () => {
      demo.network.failNext('offline');
      await userEvent.click(canvas.getByRole('button', { name: 'Try again' }));
      await demo.network.release();
      await expect(await canvas.findByRole('alert')).toHaveTextContent('You seem to be offline.');
    });
  },
});

export const MissingId = meta.story({
  name: 'Without an id, a mutation does not update the page',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'The UI does not update after an Apollo mutation',
      'Cache data may be lost when replacing the field of a Query object',
      "The mutation succeeds, but Apollo's cache still has the old value until I refetch",
    ],
  },
  render: () => (
    <GraphqlProvider>
      <BrokenLikes />
    </GraphqlProvider>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Like the post: the server answers with 13', async () => {
      await demo.network.release();
      await userEvent.click(await canvas.findByRole('button', { name: '12 likes' }));
      await demo.network.release();
      await expect(parse(demo.network.requests[1]?.received)).toMatchObject({
        data: { likePost: { likes: 13 } },
      });
    });
    await step('The page still says 12', async () => {
      await waitFor(() => expect(canvas.getByRole('button', { name: '12 likes' })).toBeEnabled());
    });
  },
});

export const NormalisedCache = meta.story({
  name: 'The normalised cache updates it, with no refetch',
  render: () => (
    <GraphqlProvider>
      <Likes />
    </GraphqlProvider>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Like the post', async () => {
      await demo.network.release();
      await userEvent.click(await canvas.findByRole('button', { name: '12 likes' }));
      await demo.network.release();
    });
    await step('The query shows 13, though it was never sent again', async () => {
      await expect(await canvas.findByText('13 likes')).toBeVisible();
      await expect(demo.network.calls).toHaveLength(2);
    });
  },
});
