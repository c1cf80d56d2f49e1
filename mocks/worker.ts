import { http, HttpResponse, ws, type WebSocketHandlerConnection } from 'msw';
import { setupWorker, type SetupWorker } from 'msw/browser';

/** Says which call of which demo's `fetch` a request came from. */
export const REQUEST_HEADER = 'x-demo-request';

/** The requests in flight, by the value of their header. Each is answered by its own demo. */
export const responders = new Map<string, (request: Request) => Promise<Response>>();

/** The same for WebSockets, which cannot have headers. */
export const SOCKET_PARAMETER = 'demo-socket';
export const socketServers = new Map<
  string,
  (client: WebSocketHandlerConnection['client']) => void
>();

const routeSocketToDemo = ws
  .link(/^\w+:\/\/[^/]+\/api\//)
  .addEventListener('connection', ({ client }) =>
    socketServers.get(client.url.searchParams.get(SOCKET_PARAMETER) ?? '')?.(client),
  );

const routeToDemo = http.all(
  ({ request }) => request.headers.has(REQUEST_HEADER),
  ({ request }) =>
    responders.get(request.headers.get(REQUEST_HEADER) ?? '')?.(request) ?? HttpResponse.error(),
);

const refuseOtherApiCalls = http.all(`${location.origin}/api/*`, ({ request }) => {
  console.error(`${request.method} ${request.url} was not made by a demo's own fetch.`);
  return HttpResponse.error();
});

let started: Promise<SetupWorker> | undefined;

/** Starts MSW once. The demos of a page all ask at the same time, and a second start crashes. */
export function startWorker(): Promise<SetupWorker> {
  started ??= (async () => {
    const worker = setupWorker(routeToDemo, routeSocketToDemo, refuseOtherApiCalls);
    await worker.start({
      quiet: true,
      // What is left is Storybook loading its own files.
      onUnhandledFrame: 'bypass',
      // Relative, so that the site works under a sub-path.
      serviceWorker: { url: './mockServiceWorker.js' },
    });
    return worker;
  })();
  return started;
}
