import type { Root } from 'react-dom/client';
import type { Demo } from '../../demo/demo';
import { Store } from '../../instruments/stream/store';
import { StreamLog, type ExchangeInfo, type Receiver } from '../../instruments/stream/stream-log';

export interface TabOptions {
  /** Names it, where there are several. */
  label?: string;
  path: string;
  javaScript: boolean;
  /** Whether a request for the page waits for the network's latency before the server sees it. */
  hasLatency: boolean;
  /** Loads the page. The signal aborts when the tab reloads or the demo ends. */
  visit: (tab: Tab, signal: AbortSignal) => void;
}

interface PageRequest extends ExchangeInfo, Receiver {
  signal: AbortSignal;
  /** Produces the response, and resolves with its status. */
  answer: (onChunk: (bytes: Uint8Array) => void) => Promise<number>;
}

/** A browser tab inside a demo: what it shows, and what it was sent. */
export class Tab extends Store {
  /** Stands for the page's `<body>`. */
  readonly view = Object.assign(document.createElement('div'), { className: 'stack' });
  readonly stream = new StreamLog();
  title = '';
  /** Why there is no page to show. */
  failure: string | undefined;
  /** Milliseconds from the request until the page had an `<article>`, and until its script had run. */
  times: { content?: number; script?: number } = {};

  private loading = new AbortController();
  private startedAt = 0;

  constructor(
    readonly demo: Demo,
    readonly options: TabOptions,
  ) {
    super();
    const observer = new MutationObserver(() => {
      if (this.view.querySelector('article')) this.mark('content');
    });
    observer.observe(this.view, { childList: true, subtree: true });
    demo.signal.addEventListener('abort', () => {
      observer.disconnect();
      this.loading.abort();
    });
  }

  load(): void {
    if (this.demo.signal.aborted) return;
    this.loading.abort();
    this.loading = new AbortController();
    this.view.replaceChildren();
    this.stream.clear();
    this.startedAt = this.demo.clock.now;
    this.update({ title: '', failure: undefined, times: {} });
    this.options.visit(this, this.loading.signal);
  }

  update(fields: Partial<Pick<Tab, 'title' | 'failure' | 'times'>>): void {
    Object.assign(this, fields);
    this.changed();
  }

  mark(event: keyof Tab['times']): void {
    if (this.times[event] !== undefined) return;
    this.update({ times: { ...this.times, [event]: this.demo.clock.now - this.startedAt } });
  }

  /** Unmounts a root of the current page when that page is left. */
  own(root: Root): Root {
    this.loading.signal.addEventListener('abort', () => root.unmount());
    return root;
  }

  /** Makes a request to the demo's server, which the waterfall and the stream viewer both show. */
  async request({ signal, answer, onPiece, onEnd, ...info }: PageRequest): Promise<void> {
    const { log, conditions } = this.demo.network;
    const logged = log.start(info.method, this.options.path, 'pending');
    const response = this.stream.open(info, { onPiece, onEnd });
    const finish = (outcome: typeof logged.outcome): void => {
      if (logged.outcome !== 'pending' || this.demo.signal.aborted) return;
      logged.sent = { headers: [], body: info.sent ?? '' };
      logged.received = { headers: [], body: response.text() };
      log.end(logged, outcome);
    };
    signal.addEventListener('abort', () => {
      conditions.waiting.get(logged)?.();
      finish('aborted');
    });

    try {
      const fault = this.options.hasLatency && (await conditions.turnFor(logged));
      if (signal.aborted) return;
      if (fault) {
        finish(typeof fault === 'number' ? fault : 'failed');
        throw new Error(`The request for the page failed: ${fault}.`);
      }
      finish(await answer((bytes) => signal.aborted || response.write(bytes)));
      if (!signal.aborted) response.end();
    } catch (error) {
      finish(500);
      response.fail();
      if (!signal.aborted) this.update({ failure: (error as Error).message });
    }
  }
}
