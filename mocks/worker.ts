import { getResponse, http, HttpResponse, ws, type WebSocketHandlerConnection } from 'msw';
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
let isWorkerBlocked = false;

/** `fetch`, for a demo's request. Where no service worker serves the page, this does its job. */
export async function fetchMocked(request: Request, signal: AbortSignal): Promise<Response> {
  // A worker that was unregistered and then revived for this page starts, but never takes it over.
  if (!isWorkerBlocked && navigator.serviceWorker?.controller) return fetch(request, { signal });
  signal.throwIfAborted();
  const response = await new Promise<Response | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    getResponse([routeToDemo], request).then(resolve, reject);
  });
  if (!response || response.type === 'error') throw new TypeError('Failed to fetch');
  return response;
}

/**
 * MSW asks for an update of its worker and never awaits the answer. The request fails when the
 * page before this one has just unregistered the worker, which still serves this page.
 */
function ignoreFailedUpdates(): void {
  if (!('ServiceWorkerRegistration' in window)) return;
  const { update } = ServiceWorkerRegistration.prototype;
  if (typeof update !== 'function') {
    throw new Error(
      'The patch in mocks/worker.ts no longer fits: it expects a service worker registration to have update(). See "Patches" in docs/upgrading.md.',
    );
  }
  ServiceWorkerRegistration.prototype.update = function () {
    const updating = update.call(this);
    updating.catch(() => {});
    return updating;
  };
}

/** Starts MSW once. The demos of a page all ask at the same time, and a second start crashes. */
export function startWorker(): Promise<SetupWorker> {
  started ??= (async () => {
    const worker = setupWorker(routeToDemo, routeSocketToDemo, refuseOtherApiCalls);
    ignoreFailedUpdates();
    try {
      await worker.start({
        quiet: true,
        // What is left is Storybook loading its own files.
        onUnhandledFrame: 'bypass',
        // Relative, so that the site works under a sub-path.
        serviceWorker: { url: './mockServiceWorker.js' },
      });
    } catch (cause) {
      isWorkerBlocked = true;
      console.info('The service worker did not start, so the page answers its requests.', cause);
    }
    return worker;
  })();
  return started;
}
