import type { Demo } from '../demo/demo';
import type {
  FlightJob,
  FromServer,
  HtmlJob,
  PlainRequest,
  Program,
  TimedMessage,
  ToServer,
} from './protocol';
import { Watchdog } from './watchdog';

const HANG_LIMIT_MS = 4000;
const HANG_MESSAGE =
  `The server made no progress for ${HANG_LIMIT_MS / 1000} seconds, so it was stopped. ` +
  'Look for an endless loop, or a promise that never settles.';

/** One address for each kind of worker, so that the browser compiles it once. */
const workerUrls = new Map<string, string>();

function urlOf(code: string): string {
  const url =
    workerUrls.get(code) ?? URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  workerUrls.set(code, url);
  return url;
}

interface OpenRequest extends PromiseWithResolvers<number> {
  onChunk: (bytes: Uint8Array) => void;
}

/** One demo's server, as the page sees it: a worker that starts on demand and ends with the demo. */
export class DemoServer {
  /** The errors that React kept from the browser, by their digest. */
  readonly errors = new Map<string, string>();
  /** Whom the waterfall names for the requests that the worker makes. */
  role: 'server' | 'build' = 'server';

  private running?: { worker: Worker; watchdog: Watchdog };
  private readonly requests = new Map<number, OpenRequest>();
  private readonly pings = new Map<number, () => void>();
  /** Its own fetches. While one is waiting for the network, silence is no hang. */
  private readonly fetches = new Set<object>();
  private readonly bodiesBeingRead = new Set<Promise<unknown>>();
  private lastId = 0;

  constructor(
    private readonly demo: Demo,
    private readonly workerCode: string,
    private readonly program: Program,
  ) {
    demo.signal.addEventListener('abort', () => this.stop());
  }

  /** Resolves with the status once the response is complete, and rejects if the server fails. */
  request(job: HtmlJob | FlightJob, onChunk: OpenRequest['onChunk']): Promise<number> {
    const id = ++this.lastId;
    const request = { ...Promise.withResolvers<number>(), onChunk };
    this.requests.set(id, request);
    this.post({ type: 'request', id, job });
    return request.promise.finally(() => this.requests.delete(id));
  }

  /** Resolves when the server has done all that it can with what it has been given. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.bodiesBeingRead);
    if (this.demo.signal.aborted) return;
    const id = ++this.lastId;
    await new Promise<void>((resolve) => {
      this.pings.set(id, resolve);
      this.post({ type: 'ping', id });
    });
    this.pings.delete(id);
  }

  private post(message: ToServer): void {
    if (this.demo.signal.aborted) return;
    if (!this.running) this.start();
    const now = (this.demo.globals.Date as DateConstructor).now();
    this.running?.worker.postMessage({ ...message, now } satisfies TimedMessage);
  }

  private start(): void {
    const worker = new Worker(urlOf(this.workerCode), { name: 'demo server' });
    worker.onmessage = ({ data }) => this.running?.worker === worker && this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.crash(`The server could not start. ${event.message ?? ''}`);
    };
    const watchdog = new Watchdog(
      HANG_LIMIT_MS,
      () => this.pings.size > 0 || (this.requests.size > 0 && this.fetches.size === 0),
      () => this.crash(HANG_MESSAGE),
    );
    this.running = { worker, watchdog };
    this.post({ type: 'start', program: this.program, repeatable: this.demo.options.repeatable });
  }

  private stop(): void {
    this.running?.worker.terminate();
    this.running?.watchdog.stop();
    this.running = undefined;
    this.fetches.clear();
    this.pings.forEach((resolve) => resolve());
  }

  private crash(message: string): void {
    this.stop();
    this.log('error', message);
    this.requests.forEach(({ reject }) => reject(new Error(message)));
  }

  private log(level: 'log' | 'warn' | 'error', text: string): void {
    this.demo.log.console[level]('[%s] %s', this.role, text);
  }

  private receive(message: FromServer): void {
    if (message.type !== 'log') this.running?.watchdog.noteProgress();
    switch (message.type) {
      case 'chunk':
        return this.requests.get(message.id)?.onChunk(message.bytes);
      case 'end':
        return this.requests.get(message.id)?.resolve(message.status);
      case 'failed':
        this.log('error', message.message);
        return this.requests.get(message.id)?.reject(new Error(message.message));
      case 'fetch':
        return void this.relay(message.id, message.request);
      case 'log':
        if (message.digest) this.errors.set(message.digest, message.text);
        return this.log(message.level, message.text);
      case 'pong':
        return this.pings.get(message.id)?.();
    }
  }

  private async relay(id: number, request: PlainRequest): Promise<void> {
    const { pathname, search } = new URL(request.url);
    const answer = (message: ToServer): void => {
      // A worker that was stopped meanwhile has no use for it.
      if (this.fetches.delete(request)) this.post(message);
    };
    this.fetches.add(request);
    try {
      // Whatever host the example named, the request stays on this origin.
      const local = new Request(location.origin + pathname + search, request);
      const response = await this.demo.network.send(local, this.role);
      const { status, headers } = response;
      const read = response.text().then((body) => {
        answer({ type: 'fetched', id, response: { status, headers: [...headers], body } });
      });
      this.bodiesBeingRead.add(read);
      await read.finally(() => this.bodiesBeingRead.delete(read));
    } catch {
      answer({ type: 'fetched', id });
    }
  }
}
