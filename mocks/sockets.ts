import type { WebSocketHandlerConnection } from 'msw';
import type { Database } from './database';
import type { NetworkConditions } from './network-conditions';
import { PRICE_PERIOD_MS } from './prices';
import type { LoggedRequest, RequestLog } from './request-log';
import { SOCKET_PARAMETER, socketServers } from './worker';

type Client = WebSocketHandlerConnection['client'];

/** What a browser reports when a connection is lost without a goodbye. */
const ABNORMAL_CLOSURE = 1006;

export interface SocketOptions {
  /** Aborted when the demo ends. */
  signal: AbortSignal;
  /** Repeats on the demo's clock. Returns the function that stops it. */
  every: (milliseconds: number, callback: () => void) => () => void;
  onChange: () => void;
  onUnhandled: (message: string) => void;
}

/** One demo's WebSockets, and the server behind them: `/api/price` pushes each new price. */
export class MockSockets {
  private readonly clients = new Map<LoggedRequest, Client>();

  /** The `WebSocket` of this demo's examples. MSW intercepts the connection. */
  readonly WebSocket = new Proxy(WebSocket, {
    construct: (Socket, [address, protocols]) => {
      const url = new URL(address, location.href);
      const logged = this.log.start('WS', url.pathname + url.search, 'open');
      const id = String(logged.id);
      url.searchParams.set(SOCKET_PARAMETER, id);
      socketServers.set(id, (client) => {
        socketServers.delete(id);
        this.serve(logged, client, socket);
      });

      const socket = new Socket(url, protocols);
      const { signal } = this.options;
      // First in line, so that an ended demo's own listeners stay asleep and cannot reconnect.
      socket.addEventListener('close', (event) => {
        if (signal.aborted) event.stopImmediatePropagation();
        this.clients.delete(logged);
        this.log.end(logged, event.code === ABNORMAL_CLOSURE ? 'failed' : 'closed');
      });
      signal.addEventListener('abort', () => socket.close());
      return socket;
    },
  });

  constructor(
    private readonly database: Database,
    private readonly log: RequestLog,
    private readonly conditions: NetworkConditions,
    private readonly options: SocketOptions,
  ) {}

  /** How many connections the server has. */
  get open(): number {
    return this.clients.size;
  }

  /** Cuts one connection, or all of them, as a failing network would. */
  drop(only?: LoggedRequest): void {
    for (const [logged, client] of this.clients) {
      if (!only || logged === only) client.close(ABNORMAL_CLOSURE);
    }
  }

  private serve(logged: LoggedRequest, client: Client, socket: WebSocket): void {
    if (socket.readyState > socket.OPEN) return;
    const isKnown = client.url.pathname === '/api/price';
    if (!isKnown) this.options.onUnhandled(`No mock handler for the WebSocket ${logged.path}`);
    if (!isKnown || this.conditions.takeFault(logged)) return client.close(ABNORMAL_CLOSURE);

    const push = (): void => {
      const body = JSON.stringify(this.database.price());
      logged.received = { headers: [], body };
      client.send(body);
      this.options.onChange();
    };
    this.clients.set(logged, client);
    socket.addEventListener('close', this.options.every(PRICE_PERIOD_MS, push));
    push();
  }
}
