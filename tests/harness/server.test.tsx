import flightWorker from 'virtual:server/flight-worker';
import htmlWorker from 'virtual:server/html-worker';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { DemoServer } from '../../src/server/demo-server';
import { exportNameOf, programOf } from '../../src/server/program';
import { run } from './run';

const files = import.meta.glob(['/src/examples/server/**/*.tsx', './examples/server/*.tsx']);

/** `hydration/Basket.tsx#Basket`, as the demo takes it and as Node does. */
async function find(example) {
  const [path, name] = example.split('#');
  const key = Object.keys(files).find((each) => each.endsWith(`/server/${path}`));
  const file = key.replace(/^\.\//, 'tests/harness/').replace(/^\//, '');
  return { standIn: (await files[key]())[name], inNode: { file, name } };
}

async function renderInDemo(demo, page, handler, visits) {
  const worker = handler ? htmlWorker : flightWorker;
  const server = new DemoServer(demo, worker, programOf([page, handler]));
  const job = handler
    ? { handler: exportNameOf(handler), app: exportNameOf(page) }
    : { page: exportNameOf(page) };

  async function render() {
    const chunks = [];
    await Promise.allSettled([server.request(job, (bytes) => chunks.push(bytes))]);
    return new Blob(chunks).text();
  }
  const bodies = [];
  for (const atOnce of visits) {
    demo.network.hold();
    const rendering = Promise.all(Array.from({ length: atOnce }, render));
    await server.idle();
    demo.network.resume();
    bodies.push(...(await rendering));
  }
  const errors = demo.log.take().map((line) => line.replace('[server] ', ''));
  for (const error of errors) await demo.log.expectError(error);
  return { bodies, calls: demo.network.requests.map(({ path }) => path), errors };
}

/** Requests that overlap may finish in either order. */
function inAnyOrder({ bodies, calls, errors }) {
  const rows = bodies.map((body) => body.split('\n').toSorted());
  return { rows, calls: calls.toSorted(), errors: errors.map((error) => error.trim()) };
}

/** Renders in the demo's worker and under Node, and returns the outcome if the two agree. */
async function compare(example, { handler: entry, visits = [1] } = {}) {
  const [page, handler] = await Promise.all([find(example), entry && find(entry)]);
  let inDemo, api;
  await run({
    render: () => <p>No page</p>,
    play: async ({ demo }) => {
      inDemo = await renderInDemo(demo, page.standIn, handler?.standIn, visits);
      api = Object.fromEntries(demo.network.requests.map((r) => [r.path, r.received.body]));
    },
  });
  const job = { page: page.inNode, handler: handler?.inNode, api, visits };
  expect(inAnyOrder(inDemo)).toEqual(inAnyOrder(await commands.renderInNode(job)));
  return inDemo;
}

test.each([
  ['PostPage.tsx#PostPage', 4],
  ['PostPage.broken.tsx#PostPage', 6],
  ['Coffee.tsx#Coffee', 2],
  ['Coffee.broken.tsx#Coffee', 1],
  ['Author.tsx#Author', 4],
])('as in Node, two visits to %s make %i API calls', async (example, count) => {
  const { calls } = await compare(`request-deduplication/${example}`, { visits: [1, 1] });
  expect(calls).toHaveLength(count);
});

test('as in Node, overlapping requests each keep their own cache()', async () => {
  const { bodies } = await compare('Probes.tsx#WhichRequest', { visits: [2] });
  expect(bodies).toEqual([
    expect.stringContaining('"1,1,1,1,1"'),
    expect.stringContaining('"2,2,2,2,2"'),
  ]);
});

test('a Server Function is the only thing that a call can name', async () => {
  const { standIn: page } = await find('server-functions/LikeButton.tsx#LikeButton');
  await run({
    render: () => <p>No page</p>,
    play: async ({ demo }) => {
      const server = new DemoServer(demo, flightWorker, programOf([page]));
      const call = { id: 'api.ts#post', body: '["/posts/1/likes"]' };
      await server.request({ page: exportNameOf(page), call }, () => {});
      await demo.log.expectError('api.ts#post is not a Server Function.');
      expect(demo.network.calls).toEqual([]);
    },
  });
});

test.each([
  ['server-components/Teaser.tsx#Teaser', 'LikeButton.tsx'],
  ['server-components/Discussion.tsx#Discussion', '"$@'],
  ['server-components/Values.tsx#Values', 'Functions cannot be passed directly'],
  ['server-components/Quiz.broken.tsx#Quiz', 'Event handlers cannot be passed'],
  ['Probes.tsx#RelativeFetch', 'Failed to parse URL from /api/users/1'],
])('%s gives the rows and errors that it does in Node', async (example, part) => {
  const { bodies, errors } = await compare(example);
  expect([...bodies, ...errors].join()).toContain(part);
});

test.each([
  ['Probes.tsx#Globals', 'hydration/server.tsx#renderPage', Array(5).fill('undefined').join()],
  ['hydration/Language.broken.tsx#Language', 'hydration/server.tsx#renderPage', 'unknown'],
  [
    'rendering-strategies/Connection.broken.tsx#Connection',
    'hydration/server.tsx#renderPage',
    'ReferenceError: window is not defined',
  ],
  ['streaming/Recipe.tsx#Recipe', 'streaming/server.tsx#streamPage', '$RC("B:0","S:0")'],
])('%s gives the HTML and errors that it does in Node', async (example, handler, part) => {
  const { bodies, errors } = await compare(example, { handler });
  expect([...bodies, ...errors].join()).toContain(part);
});
