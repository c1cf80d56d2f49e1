import { getResponse, HttpResponse, type RequestHandler } from 'msw';
import { waitFor } from 'storybook/test';
import { createDatabase, type Database } from './database';
import { respondWithFault, type Fault } from './faults';
import { createHandlers } from './handlers';
import { NetworkConditions } from './network-conditions';
import { label, RequestLog, toMessage, type LoggedRequest } from './request-log';
import { MockSockets, type SocketOptions } from './sockets';
import { fetchMocked, REQUEST_HEADER, responders } from './worker';

export const READER_LATENCY_MS = 700;

const WITHOUT_DOM_DUMP = { onTimeout: (error: Error): Error => error };

export interface NetworkOptions extends SocketOptions {
  /** The demo's clock, in milliseconds. */
  now: () => number;
  settled: () => Promise<void>;
  /** Runs just before a play function's `release` answers a request. */
  beforeRelease: (request: LoggedRequest) => Promise<void>;
  onResponse: (request: LoggedRequest) => void;
}

/** One demo's API: its own data, handlers, faults and timing. Responses start out held. */
export class MockNetwork {
  readonly database: Database;
  readonly log: RequestLog;
  readonly conditions = new NetworkConditions();
  readonly sockets: MockSockets;

  private usualHandlers: RequestHandler[];
  private overrides: RequestHandler[] = [];
  private readonly finished = new WeakMap<LoggedRequest, Promise<void>>();
  private readonly bodyReads = new Set<Promise<unknown>>();

  constructor(private readonly options: NetworkOptions) {
    this.database = createDatabase(options.now);
    this.usualHandlers = createHandlers(this.database);
    this.log = new RequestLog(options.now, options.onChange);
    this.sockets = new MockSockets(this.database, this.log, this.conditions, options);
  }

  get requests(): LoggedRequest[] {
    return this.log.entries;
  }

  /** Every request so far, as `GET /api/users/1`. */
  get calls(): string[] {
    return this.requests.map(label);
  }

  /** The requests that have no response yet, in the same form. */
  get pending(): string[] {
    return this.requests.filter(({ outcome }) => outcome === 'pending').map(label);
  }

  /** Puts handlers in front of the usual ones, for this demo only. */
  use(...handlers: RequestHandler[]): void {
    this.overrides.unshift(...handlers);
  }

  /** Drops what `use` added. As in MSW, any handlers given take the place of the usual ones. */
  resetHandlers(...handlers: RequestHandler[]): void {
    this.overrides = [];
    if (handlers.length > 0) this.usualHandlers = handlers;
  }

  /** In the order in which they are tried. */
  get handlers(): RequestHandler[] {
    return [...this.overrides, ...this.usualHandlers];
  }

  /** Fails the next request whose method and path contain `match`. */
  failNext(fault: Fault, match = ''): void {
    this.conditions.faults.push({ fault, match });
    this.options.onChange();
  }

  cancelFaults(): void {
    this.conditions.faults = [];
    this.options.onChange();
  }

  /** Keeps responses back until they are released. */
  hold(): void {
    this.conditions.setLatency('held');
    this.options.onChange();
  }

  /** Stops holding: every response, now and later, arrives after `latency` milliseconds. */
  resume(latency = 0): void {
    this.conditions.setLatency(latency);
    this.options.onChange();
  }

  /** Answers a waiting request now. Resolves when the example has read its response. */
  async answer(request: LoggedRequest, fault?: Fault): Promise<void> {
    this.conditions.waiting.get(request)?.(fault);
    await this.finished.get(request);
    await this.options.settled();
    if (this.bodyReads.size === 0) return;
    await Promise.allSettled(this.bodyReads);
    await this.options.settled();
  }

  /** Answers the oldest held request whose method and path contain `match`, once it is made. */
  async release(match = '', fault?: Fault): Promise<void> {
    const request = await waitFor(() => {
      const held = [...this.conditions.waiting.keys()].find((each) => label(each).includes(match));
      if (held) return held;
      throw new Error(
        `No held request matches "${match}". Made: ${this.calls.join(', ') || 'none'}`,
      );
    }, WITHOUT_DOM_DUMP);
    await this.options.beforeRelease(request);
    await this.answer(request, fault);
  }

  /** The `fetch` of this demo's examples. The request goes through MSW's service worker. */
  readonly fetch: typeof fetch = async (input, init) => this.send(new Request(input, init));

  async send(request: Request, sender?: LoggedRequest['sender']): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const logged = this.log.start(request.method, pathname + search, 'pending');
    logged.sender = sender;

    return this.track(logged, async (turn) => {
      logged.sent = await toMessage(request);
      const id = String(logged.id);
      request.headers.set(REQUEST_HEADER, id);
      responders.set(id, async (intercepted) => this.respond(intercepted, await turn));
      try {
        const signal = AbortSignal.any([request.signal, this.options.signal]);
        const response = await fetchMocked(request, signal);
        logged.received = await toMessage(response);
        return [this.watchBody(response), response.status];
      } finally {
        responders.delete(id);
      }
    });
  }

  /** Makes a code-split file wait, or fail, like a request. */
  download<T>(name: string, load: () => Promise<T>): Promise<T> {
    return this.track(this.log.start('GET', `/${name}`, 'pending'), async (turn) => {
      const [module, fault] = await Promise.all([load(), turn]);
      if (fault) throw new TypeError(`Failed to fetch dynamically imported module: /${name}`);
      return [module, 200];
    });
  }

  /** Reading a body can outlast React's going idle, as it does in Firefox. */
  private watchBody(response: Response): Response {
    const watched = (method: 'json' | 'text') => (): Promise<unknown> => {
      const read = Response.prototype[method].call(response);
      this.bodyReads.add(read);
      return read.finally(() => this.bodyReads.delete(read));
    };
    return Object.assign(response, { json: watched('json'), text: watched('text') });
  }

  private async respond(request: Request, fault: Fault | undefined): Promise<Response> {
    if (fault) return respondWithFault(fault);
    const response = await getResponse(this.handlers, request);
    if (response) return response;

    const message = `No mock handler for ${request.method} ${request.url}`;
    this.options.onUnhandled(message);
    return HttpResponse.json({ message }, { status: 501 });
  }

  /** Gives `send` a promise of its turn to be answered, and logs how it ends. */
  private async track<T>(
    request: LoggedRequest,
    send: (turn: Promise<Fault | undefined>) => Promise<[result: T, status: number]>,
  ): Promise<T> {
    const finished = Promise.withResolvers<void>();
    this.finished.set(request, finished.promise);
    try {
      const [result, status] = await send(this.conditions.turnFor(request));
      this.log.end(request, status);
      return result;
    } catch (error) {
      const wasAborted = (error as Error | undefined)?.name === 'AbortError';
      this.log.end(request, wasAborted ? 'aborted' : 'failed');
      throw error;
    } finally {
      // An aborted request must not reach its handler later.
      this.conditions.waiting.get(request)?.('offline');
      finished.resolve();
      // An ended demo's code must not wake up, so its requests never settle.
      if (this.options.signal.aborted) await new Promise(() => {});
      if (request.outcome !== 'aborted') this.options.onResponse(request);
    }
  }
}
