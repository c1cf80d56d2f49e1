import { Causes } from './causes';
import { ConsoleLog } from './console/console-log';
import { DomChanges } from './dom-changes/dom-changes';
import { watchInputs } from './inputs';
import { elementTypeOf, isComponent, type Fiber } from './react/fiber';
import { ReactTap } from './react/react-tap';
import { stopWatchingClasses, watchClass } from './react/watch-class';
import { Timeline, type TimelineKind } from './timeline/timeline';
import { Xray } from './xray/xray';

/** The instruments that a story switches on, as `parameters.instruments`. */
export interface InstrumentChoice {
  /** The component tree, with render counts and reasons, and on request debug values. */
  xray?: boolean | 'with debug values';
  /** What happened, in order. A list keeps only those kinds of entry. */
  timeline?: boolean | TimelineKind[];
  /** Inputs and log lines against time, with one lane for each first word that is logged. */
  timeAxis?: boolean;
  /** Nodes added, removed and changed. */
  domChanges?: boolean;
  /** The request waterfall and the network controls. */
  network?: boolean | NetworkChoice;
}

export interface NetworkChoice {
  /** Adds a button that acts as if the reader had come back from another tab. */
  refocus?: boolean;
  /** Leaves responses held for the reader too, to release by hand. */
  held?: boolean;
  /** Counts the requests by the value of this query parameter. */
  tallyBy?: string;
}

function required<T>(instrument: T | undefined, name: keyof InstrumentChoice): T {
  if (instrument) return instrument;
  throw new Error(`Switch it on first: parameters: { instruments: { ${name}: true } }`);
}

/** A place to mount React, and the readings of whatever runs there. */
export class ObservedRoot {
  /** Holds `container`, and the example's stylesheets. */
  readonly element = document.createElement('div');
  /** The React root's container. */
  readonly container = this.element.appendChild(document.createElement('div'));
  readonly causes: Causes;
  readonly log: ConsoleLog;
  readonly readings: { xray?: Xray; timeline?: Timeline; domChanges?: DomChanges } = {};

  protected readonly tap = new ReactTap();
  private readonly watchedTypes = new WeakSet<object>();
  private readonly subscribers = new Set<() => void>();
  private version = 0;
  private isNotifying = false;
  private isRecording = true;

  constructor(
    readonly instruments: InstrumentChoice,
    now: () => number,
  ) {
    this.container.className = 'demo-root';
    const causes = (this.causes = new Causes(now));
    const changed = (): void => this.changed();
    const isWatched = (fiber: Fiber): boolean =>
      isComponent(fiber) && this.watchedTypes.has(elementTypeOf(fiber) as object);

    this.log = new ConsoleLog(causes, now, ({ level, text }) => {
      if (level === 'log') this.readings.timeline?.addLog(text);
      changed();
    });
    if (instruments.xray)
      this.tap.listen((this.readings.xray = new Xray(isWatched, instruments.xray !== true)));
    if (instruments.timeline) {
      const kinds = instruments.timeline === true ? undefined : instruments.timeline;
      this.tap.listen((this.readings.timeline = new Timeline({ causes, isWatched, kinds })));
    }
    if (instruments.domChanges) {
      this.readings.domChanges = new DomChanges(this.container, causes, changed);
    }
    this.tap.listen({
      renderPhase: changed,
      effectsDone: changed,
      commit: () => {
        this.readings.domChanges?.flush();
        changed();
      },
    });
    this.onInput((label) => {
      causes.begin(label);
      causes.inputs.add(causes.current);
      changed();
    });
  }

  get xray(): Xray {
    return required(this.readings.xray, 'xray');
  }

  get timeline(): Timeline {
    return required(this.readings.timeline, 'timeline');
  }

  get domChanges(): DomChanges {
    return required(this.readings.domChanges, 'domChanges');
  }

  /** With `getVersion`, a store for `useSyncExternalStore`. */
  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  };

  readonly getVersion = (): number => this.version;

  /** Tells subscribers once the current work is over, so that they never run inside a render. */
  protected changed(): void {
    if (this.isNotifying) return;
    this.isNotifying = true;
    queueMicrotask(() => {
      this.isNotifying = false;
      this.version += 1;
      this.subscribers.forEach((subscriber) => subscriber());
    });
  }

  protected onInput(listener: (label: string) => void): void {
    watchInputs(this.element, (label) => this.isRecording && listener(label));
  }

  /** Only components that an example names are shown, which leaves out a library's insides. */
  protected watchComponent(type: unknown): void {
    if (Object(type) !== type) return;
    this.watchedTypes.add(type as object);
    if (this.isRecording && (this.readings.xray || this.readings.timeline)) {
      watchClass(type, this.tap);
    }
  }

  /** Freezes the readings as they are. */
  protected stopRecording(): void {
    this.isRecording = false;
    this.tap.disconnect();
    this.log.close();
    this.readings.domChanges?.disconnect();
    stopWatchingClasses(this.tap);
  }
}
