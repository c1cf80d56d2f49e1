import { startTransition, type ReactNode } from 'react';
import evaluateFlightClient, { type FlightClient } from 'virtual:server/flight-client';
import { formatMessage } from '../../instruments/console/format-message';
import type { DemoServer } from '../demo-server';
import { createLoader } from '../module-loader';
import { exportNameOf, pageLibrariesOf, programOf } from '../program';
import type { FlightJob } from '../protocol';
import type { Tab } from './tab';

/** What the server answers a Server Function with: its outcome, and the page rendered again. */
interface Reply {
  result: PromiseLike<unknown>;
  page: ReactNode;
}

function describeCall({ id, body }: NonNullable<FlightJob['call']>): string {
  const fields = typeof body === 'string' ? [body] : body.map((field) => field.join(': '));
  return [id, ...fields].join('\n');
}

/** Loads a tree of Server Components into a tab. This is the part that a framework plays. */
export function visitFlight(
  tab: Tab,
  signal: AbortSignal,
  server: DemoServer,
  page: unknown,
): void {
  const { demo } = tab;
  const flight = {} as FlightClient;
  const load = createLoader({
    program: programOf([page]),
    side: 'browser',
    globals: demo.globals,
    libraries: { ...pageLibrariesOf([page]), ...demo.libraries },
    referencesFor(file, { directive, exports }) {
      if (directive !== 'use server') return undefined;
      const reference = (name: string): unknown =>
        flight.createServerReference(`${file}#${name}`, callServer);
      return Object.fromEntries(exports.map((name) => [name, reference(name)]));
    },
  });
  evaluateFlightClient(flight, (name) => demo.libraries[name], load);

  function fetchRows<T>(call?: FlightJob['call']): PromiseLike<T> {
    const rows = new ReadableStream<Uint8Array>({
      start: (controller) =>
        void tab.request({
          method: call ? 'POST' : 'GET',
          format: 'flight',
          sent: call && describeCall(call),
          signal,
          answer: (onChunk) => server.request({ page: exportNameOf(page), call }, onChunk),
          onPiece: ({ bytes }) => controller.enqueue(bytes),
          onEnd: () => controller.close(),
        }),
    });
    return flight.createFromReadableStream<T>(rows, { callServer });
  }

  async function callServer(id: string, args: unknown[]): Promise<unknown> {
    const encoded = await flight.encodeReply(args);
    const body = typeof encoded === 'string' ? encoded : [...encoded];
    const reply = await fetchRows<Reply>({ id, body });
    startTransition(() => show(reply.page));
    return reply.result;
  }

  /** As a framework's overlay does in development, this looks up what the digest stands for. */
  function fail(error: unknown): void {
    if (signal.aborted) return;
    const fromServer = server.errors.get((error as { digest?: string } | null)?.digest ?? '');
    if (!fromServer) demo.log.uncaught(error);
    tab.update({
      failure: fromServer ? `From the server’s log:\n${fromServer}` : formatMessage([error]),
    });
  }

  const root = demo.reactDomClient.createRoot(tab.view, {
    onUncaughtError: fail,
    onCaughtError(error) {
      // The server has logged its own errors already.
      if (!(error as { digest?: string } | null)?.digest) demo.log.console.error(error);
    },
  });
  tab.own(root);
  const show = (tree: ReactNode): void => void (signal.aborted || root.render(tree));
  fetchRows<ReactNode>().then(show, fail);
}
