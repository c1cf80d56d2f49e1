import { BoundedLog } from './bounded-log';

/** Something that happened to a demo: mounting, an input, a timer or a response. */
export interface Cause {
  id: number;
  label: string;
  /** On the demo's clock, in milliseconds. */
  time: number;
}

export interface Caused {
  cause: Cause;
  text: string;
}

/** Knows the latest cause, under which the instruments file what they see. */
export class Causes {
  current: Cause = { id: 0, label: 'Mount', time: 0 };
  readonly inputs = new BoundedLog<Cause>();
  private readonly beforeNext: (() => void)[] = [];

  constructor(private readonly now: () => number) {}

  begin(label: string): void {
    this.beforeNext.forEach((callback) => callback());
    this.current = { id: this.current.id + 1, label, time: this.now() };
  }

  /** Lets an instrument that reads in batches catch up before the cause changes. */
  onBeforeNext(callback: () => void): void {
    this.beforeNext.push(callback);
  }
}

/** Splits entries into runs that share a cause. */
export function groupByCause<Entry extends Caused>(entries: Entry[]): [Cause, Entry[]][] {
  return [...Map.groupBy(entries, (entry) => entry.cause)];
}

/** A log that a play function reads in instalments. */
export class CausedLog<Entry extends Caused> extends BoundedLog<Entry> {
  private readonly taken = new WeakSet<Entry>();

  /** The text of every entry since the last call, in order. */
  take(): string[] {
    const fresh = this.entries.filter((entry) => !this.taken.has(entry));
    fresh.forEach((entry) => this.taken.add(entry));
    return fresh.map((entry) => entry.text);
  }
}
