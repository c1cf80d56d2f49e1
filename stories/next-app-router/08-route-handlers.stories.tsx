import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay, type Seen } from '#replay';

const LESSON = 'next-app-router/route-handlers';

const meta = preview.meta({
  title: 'Next App Router/Route handlers',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

/** A check that the answer has this status and this JSON body, or no body. */
const answers =
  (expectedStatus: number, json?: object) =>
  ({ body, status }: Seen): Promise<void> =>
    expect([status, body && JSON.parse(body)]).toEqual([expectedStatus, json]);

const noSuchNote = answers(404, { message: 'No such note' });

export const OneExportPerMethod = meta.story({
  name: 'Each exported function answers one method',
  parameters: {
    recording: `${LESSON}/methods`,
    symptoms: [
      'My API route answers 405 Method Not Allowed',
      'No HTTP methods exported in route.ts. Export a named export for each HTTP method',
      'res.status is not a function',
      'No response is returned from route handler',
      'Should I write an API route or a server action?',
    ],
  },
  play: replay(async (next) => {
    await next('POST answers 201, with the note and its address', async (seen) => {
      await answers(201, { id: 5, text: 'Buy tea' })(seen);
      await expect(seen.headers.location).toBe('/route-handlers/notes/5');
    });
    await next('PATCH answers 200', answers(200, { id: 5, text: 'Buy green tea' }));
    await next('GET finds the change', answers(200, { id: 5, text: 'Buy green tea' }));
    await next('DELETE answers 204, with no body', answers(204));
    await next('GET is not cached: it now answers 404', noSuchNote);
    await next('Next.js answers PUT with 405', answers(405));
  }),
});

export const Paging = meta.story({
  name: 'Query parameters choose the page',
  parameters: {
    recording: `${LESSON}/paging`,
    symptoms: ['req.query is undefined in route.ts: how do I read query parameters?'],
  },
  play: replay(async (next) => {
    const posts = (...ids: number[]): object[] => ids.map((id) => expect.objectContaining({ id }));
    await next('Page 1 is the default', answers(200, { posts: posts(1, 2), nextPage: 2 }));
    await next('Page 2 is the last', answers(200, { posts: posts(3), nextPage: null }));
    await next('Past the end is an empty list', answers(200, { posts: [], nextPage: null }));
    await next('Bad numbers get a 400 that names both', async ({ body, status }) => {
      await expect(status).toBe(400);
      await expect(body).toMatch(/page: Too small.*limit: Too big/);
    });
  }),
});

export const Refusals = meta.story({
  name: 'Each handler checks the user, the owner and the input',
  parameters: {
    recording: `${LESSON}/refusals`,
    symptoms: ['How do I build a REST endpoint in the App Router, with the right status codes?'],
  },
  play: replay(async (next) => {
    await next('No session: 401', answers(401, { message: 'Sign in first' }));
    await next('Jonas cannot read it: 404', noSuchNote);
    await next('He cannot change it', noSuchNote);
    await next('He cannot delete it', noSuchNote);
    await next(
      'Bad input: 400, with the reason',
      answers(400, { message: 'text: Write something' }),
    );
    await next('The note is as it was', answers(200, { id: 1, text: 'Buy coffee' }));
  }),
});

export const BadJsonThrows = meta.story({
  name: 'request.json() turns a bad body into a 500',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/json-throws`,
    symptoms: [
      'SyntaxError: Unexpected end of JSON input, at request.json()',
      'req.body is a ReadableStream, and a POST answers 500',
    ],
  },
  play: replay(async (next) => {
    await next('The handler throws, and the caller gets no reason', async (seen) => {
      await answers(500)(seen);
      await expect(seen.serverLog).toMatch(/SyntaxError: .* is not valid JSON/);
    });
  }),
});

export const BadJsonRefused = meta.story({
  name: 'Catch it, and answer 400',
  parameters: { recording: `${LESSON}/json-caught` },
  play: replay(async (next) => {
    await next('The caller is told what is wrong', async (seen) => {
      await answers(400, { message: 'The body must be a JSON object' })(seen);
      await expect(seen.serverLog).toBe('');
    });
  }),
});
