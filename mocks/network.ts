import { getResponse, HttpResponse, type RequestHandler } from 'msw';
import { waitFor } from 'storybook/test';
import { createDatabase } from './database';
import { respondWithFault, type Fault } from './faults';
import { createHandlers } from './handlers';
import { REQUEST_HEADER, responders } from './worker';

const READER_LATENCY_MS = 700;
const MAX_LOGGED_REQUESTS = 200;

export interface LoggedRequest {
  method: string;
  /** With the query string. */
  path: string;
  outcome: 'pending' | 'aborted' | 'failed' | number;
}

interface Waiting {
  request: LoggedRequest;
  open: (fault?: Fault) => void;
  done: Promise<unknown>;
}

interface NetworkOptions {
  /** Aborted when the demo ends. */
  signal: AbortSignal;
  settled: () => Promise<void>;
  onChange: () => void;
  onResponse: (request: LoggedRequest) => void;
  onUnhandled: (message: string) => void;
}

const label = ({ method, path }: LoggedRequest): string => `${method} ${path}`;
let nextRequestId = 1;

/** One demo's API: its own data, handlers, faults and timing. Responses start out held. */
export class MockNetwork {
  readonly database = createDatabase();
  readonly requests: LoggedRequest[] = [];

  private readonly handlers = createHandlers(this.database);
  private readonly waiting = new Set<Waiting>();
  private readonly faults: { fault: Fault; match: string }[] = [];
  private latency: number | 'held' = 'held';

  constructor(private readonly options: NetworkOptions) {
    options.signal.addEventListener('abort', () => this.waiting.forEach(({ open }) => open()));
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
    this.handlers.unshift(...handlers);
  }

  /** Fails the next request whose method and path contain `match`. */
  failNext(fault: Fault, match = ''): void {
    this.faults.push({ fault, match });
  }

  /** Keeps new responses back until they are released. */
  hold(): void {
    this.latency = 'held';
  }

  /** Stops holding: every response, now and later, arrives after `latency` milliseconds. */
  resume(latency = 0): void {
    this.latency = latency;
    this.waiting.forEach((each) => this.openLater(each));
  }

  resumeWithLatency(): void {
    this.resume(READER_LATENCY_MS);
  }

  /**
   * Answers the oldest held request whose method and path contain `match`, waiting for it to be
   * made if need be. Resolves when the example has its response.
   */
  async release(match = '', fault?: Fault): Promise<void> {
    const held = await waitFor(() => {
      const found = [...this.waiting].find(({ request }) => label(request).includes(match));
      if (found) return found;
      throw new Error(
        `No held request matches "${match}". Made: ${this.calls.join(', ') || 'none'}`,
      );
    });
    held.open(fault);
    await held.done;
    await this.options.settled();
  }

  /** The `fetch` of this demo's examples. The request goes through MSW's service worker. */
  readonly fetch: typeof fetch = async (input, init) => {
    const request = new Request(input, init);
    const { pathname, search } = new URL(request.url);
    const id = String(nextRequestId++);
    request.headers.set(REQUEST_HEADER, id);

    return this.track(request.method, pathname + search, async (turn) => {
      responders.set(id, async (intercepted) => this.respond(intercepted, await turn));
      try {
        const signal = AbortSignal.any([request.signal, this.options.signal]);
        const response = await fetch(request, { signal });
        // With the body here, `response.json()` cannot lag behind a proof's next assertion.
        await response.clone().arrayBuffer();
        return [response, response.status];
      } finally {
        responders.delete(id);
      }
    });
  };

  /** Makes a code-split file wait, or fail, like a request. */
  download<T>(name: string, load: () => Promise<T>): Promise<T> {
    return this.track('GET', `/${name}`, async (turn) => {
      const [module, fault] = await Promise.all([load(), turn]);
      if (fault) throw new TypeError(`Failed to fetch dynamically imported module: /${name}`);
      return [module, 200];
    });
  }

  private async respond(request: Request, fault: Fault | undefined): Promise<Response> {
    if (fault) return respondWithFault(fault);
    const response = await getResponse(this.handlers, request);
    if (response) return response;

    const message = `No mock handler for ${request.method} ${request.url}`;
    this.options.onUnhandled(message);
    return HttpResponse.json({ message }, { status: 501 });
  }

  /** Logs one request and gives `send` a promise of its turn to be answered. */
  private async track<T>(
    method: string,
    path: string,
    send: (turn: Promise<Fault | undefined>) => Promise<[result: T, status: number]>,
  ): Promise<T> {
    const request: LoggedRequest = { method, path, outcome: 'pending' };
    if (this.requests.push(request) > MAX_LOGGED_REQUESTS) this.requests.shift();
    this.options.onChange();

    const planned = this.takeFault(request);
    const turn = Promise.withResolvers<Fault | undefined>();
    const done = Promise.withResolvers<void>();
    const waiting: Waiting = {
      request,
      done: done.promise,
      open: (fault) => {
        this.waiting.delete(waiting);
        turn.resolve(fault ?? planned);
      },
    };
    this.waiting.add(waiting);
    this.openLater(waiting);

    try {
      const [result, status] = await send(turn.promise);
      request.outcome = status;
      return result;
    } catch (error) {
      request.outcome = (error as Error | undefined)?.name === 'AbortError' ? 'aborted' : 'failed';
      throw error;
    } finally {
      // An aborted request must not reach its handler later.
      waiting.open('offline');
      done.resolve();
      // An ended demo's code must not wake up, so its requests never settle.
      if (this.options.signal.aborted) await new Promise(() => {});
      if (request.outcome !== 'aborted') this.options.onResponse(request);
      this.options.onChange();
    }
  }

  private takeFault(request: LoggedRequest): Fault | undefined {
    const index = this.faults.findIndex(({ match }) => label(request).includes(match));
    return index === -1 ? undefined : this.faults.splice(index, 1)[0]?.fault;
  }

  private openLater({ open }: Waiting): void {
    if (this.latency !== 'held') setTimeout(open, this.latency);
  }
}
