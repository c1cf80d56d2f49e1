import type { ReactElement, ReactNode } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import type { Root } from 'react-dom/client';
import { READER_LATENCY_MS, type MockNetwork } from '../../mocks/network';
import { ObservedRoot, type InstrumentChoice } from '../instruments/observed-root';
import { watchElements } from '../instruments/react/watch-elements';
import { Clock } from './clock';
import { connectNetwork } from './connect-network';
import { addScopedStyles } from './demo-styles';
import type { Edits } from './example-module';
import { createFreshReactDom, type FreshReactDom } from './fresh-react-dom';
import { ModuleScope } from './module-scope';
import { catchPageLoads } from './page-loads';
import { setRenderingScope } from './rendering-scope';
import type { ScopedGlobals } from './scoped-global-names';
import { createScopedGlobals } from './scoped-globals';
import { noteReactWork, settled } from './settle';
import { sendStrayErrorsTo, stopStrayErrorsTo } from './stray-errors';

const DEFAULT_RUNAWAY_LIMIT = 120;

export interface DemoOptions {
  /** Fixes the date and seeds `Math.random`. */
  repeatable: boolean;
  instruments?: InstrumentChoice;
  edits?: Edits;
  /** Commits, timer callbacks and responses allowed after the last input, before the demo is stopped. */
  runawayLimit?: number;
}

/**
 * One run of one story, with its own React DOM, example modules, clock, network and readings.
 * It starts with time stopped: timers and responses wait for a proof, or for `resume()`.
 */
export class Demo extends ObservedRoot {
  readonly clock: Clock;
  readonly network: MockNetwork;
  /** Where the browser would have gone, for each link or form that the example left unhandled. */
  readonly pageLoads: string[] = [];
  /** Set once the demo has been stopped as a runaway, to the number of updates that it made. */
  stoppedAfter: number | undefined;
  /** What this demo's examples get in place of the page's globals and libraries. */
  readonly globals: ScopedGlobals;
  readonly libraries: Record<string, object>;
  readonly reactDomClient: FreshReactDom['client'];
  /** An instrument that only some lessons load, drawn above the others. */
  extraPanel: ReactElement | undefined;

  private readonly lifetime = new AbortController();
  private readonly ownEvents = new EventTarget();
  private readonly scope: ModuleScope;
  private readonly root: Root;
  private updatesSinceInput = 0;

  constructor(readonly options: DemoOptions) {
    super(options.instruments ?? {}, () => this.clock.now);
    const { signal } = this.lifetime;
    const { console } = this.log;

    this.clock = new Clock({
      settled,
      fire: (callback, { delay, repeats }) => {
        this.wake(`${repeats ? 'Interval' : 'Timeout'} of ${delay} ms`);
        this.countUpdate();
        try {
          callback();
        } catch (error) {
          this.log.uncaught(error);
        }
      },
    });
    this.network = connectNetwork({
      clock: this.clock,
      isDrawn: Boolean(this.instruments.network),
      signal,
      onChange: () => this.changed(),
      onResponse: ({ method, path }) => {
        this.wake(`Response to ${method} ${path}`);
        this.countUpdate();
      },
      onUnhandled: (message) => console.error(message),
    });

    const { root, reactDom, client } = createFreshReactDom({
      container: this.container,
      tap: this.tap,
      console,
      reportError: (error) => this.log.uncaught(error),
      signal,
    });
    this.root = root;
    this.reactDomClient = client;
    this.globals = createScopedGlobals({
      clock: this.clock,
      console,
      network: { fetch: this.network.fetch, WebSocket: this.network.sockets.WebSocket },
      ownEvents: this.ownEvents,
      repeatable: options.repeatable,
      signal,
    });
    this.libraries = {
      'react-dom': reactDom,
      'react/jsx-runtime': watchElements(jsxRuntime, (type) => this.watchComponent(type)),
    };
    this.scope = new ModuleScope({
      edits: options.edits,
      globals: this.globals,
      libraries: this.libraries,
      addStyles: (css) => addScopedStyles(this.element, css),
      download: (name, load) => this.network.download(name, load),
      onComponent: (type) => this.watchComponent(type),
    });

    this.tap.listen({
      renderPhase: (isRendering) => {
        noteReactWork();
        setRenderingScope(isRendering ? this.scope : undefined);
        this.wake();
      },
      commit: () => {
        noteReactWork();
        this.countUpdate();
      },
      effectsDone: noteReactWork,
    });
    this.onInput(() => {
      this.updatesSinceInput = 0;
      this.wake();
    });
    catchPageLoads(this.element, (url) => {
      this.pageLoads.push(url);
      this.changed();
    });
    this.wake();
  }

  /** Aborts when the demo ends. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  showPanel(panel: ReactElement): void {
    this.extraPanel = panel;
    this.changed();
  }

  /** This demo's copy of a function or value that the story imported from an example. */
  resolve<T>(imported: T): T {
    return this.scope.resolve(imported);
  }

  /** Resolves when React has nothing left to do. `userEvent` and `findBy` already wait for it. */
  settled(): Promise<void> {
    return settled();
  }

  /** Tells this demo alone that the user has come back from another tab. */
  async refocus(): Promise<void> {
    this.updatesSinceInput = 0;
    this.wake('Refocus');
    for (const type of ['visibilitychange', 'focus']) this.ownEvents.dispatchEvent(new Event(type));
    await settled();
  }

  render(story: ReactNode): void {
    if (!this.lifetime.signal.aborted) this.root.render(story);
  }

  /** Lets time run, as it does for a reader. */
  resume(): void {
    if (this.lifetime.signal.aborted) return;
    this.clock.resume();
    const { network } = this.instruments;
    if (typeof network !== 'object' || !network.held) this.network.resume(READER_LATENCY_MS);
  }

  /** Unmounts the example and ends its timers, requests and listeners. */
  end(): void {
    if (this.lifetime.signal.aborted) return;
    this.stopRecording();
    this.root.unmount();
    this.lifetime.abort();
    this.clock.stop();
    stopStrayErrorsTo(this.log);
  }

  private wake(cause?: string): void {
    if (this.lifetime.signal.aborted) return;
    sendStrayErrorsTo(this.log);
    this.tap.activate();
    if (cause) this.causes.begin(cause);
  }

  private countUpdate(): void {
    this.updatesSinceInput += 1;
    if (this.updatesSinceInput !== (this.options.runawayLimit ?? DEFAULT_RUNAWAY_LIMIT)) return;
    // React cannot unmount in the middle of a commit.
    queueMicrotask(() => this.stopRunaway());
  }

  private stopRunaway(): void {
    if (this.lifetime.signal.aborted) return;
    const lastPicture = [...this.container.childNodes].map((node) => node.cloneNode(true));
    this.stoppedAfter = this.updatesSinceInput;
    this.end();
    this.container.replaceChildren(...lastPicture);
    this.container.inert = true;
    this.changed();
  }
}
