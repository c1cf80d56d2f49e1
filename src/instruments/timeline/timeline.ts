import { CausedLog, type Caused, type Causes } from '../causes';
import { labelOf, type Fiber } from '../react/fiber';
import type { EffectRun, ReactListener } from '../react/react-tap';

export type TimelineKind = 'render' | 'commit' | 'effect' | 'cleanup' | 'lifecycle' | 'log';

export interface TimelineEntry extends Caused {
  kind: TimelineKind;
  /** `text` is these two together: `layout effect` and `Tooltip`. */
  action: string;
  subject: string;
}

interface Options {
  causes: Causes;
  isWatched: (fiber: Fiber) => boolean;
  /** The kinds to keep. All of them by default. */
  kinds?: TimelineKind[];
}

/** Renders, commits, effects, lifecycle methods and log lines, in the order they happened. */
export class Timeline implements ReactListener {
  readonly log = new CausedLog<TimelineEntry>();

  // React announces a commit when it is over. Its entry belongs ahead of what ran inside it:
  // everything since rendering stopped, in the same synchronous run.
  private entriesInCommit = 0;

  constructor(private readonly options: Options) {}

  /** Every entry since the last call: `['render Chat', 'commit', 'effect Chat', 'log hello']`. */
  take(): string[] {
    return this.log.take();
  }

  renderPhase(): void {
    this.entriesInCommit = 0;
  }

  render(fiber: Fiber): void {
    if (this.options.isWatched(fiber)) this.add('render', 'render', labelOf(fiber));
  }

  lifecycle(fiber: Fiber, method: string): void {
    if (this.options.isWatched(fiber)) this.add('lifecycle', method, labelOf(fiber));
  }

  effect({ fiber, kind, phase, position }: EffectRun): void {
    if (!this.options.isWatched(fiber)) return;
    const action = phase === 'setup' ? 'effect' : 'cleanup';
    const subject = labelOf(fiber) + (position > 1 ? ` #${position}` : '');
    this.add(action, kind === 'passive' ? action : `${kind} ${action}`, subject);
  }

  commit(): void {
    this.add('commit', 'commit', '', this.entriesInCommit);
  }

  addLog(text: string): void {
    this.add('log', 'log', text);
  }

  private add(kind: TimelineKind, action: string, subject: string, before = 0): void {
    const { causes, kinds } = this.options;
    if (kinds && !kinds.includes(kind)) return;
    const text = `${action} ${subject}`.trim();
    this.log.add({ kind, action, subject, text, cause: causes.current }, before);
    if (this.entriesInCommit++ === 0) queueMicrotask(() => (this.entriesInCommit = 0));
  }
}
