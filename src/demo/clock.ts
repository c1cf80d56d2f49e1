interface Timer {
  due: number;
  delay: number;
  repeats: boolean;
  callback: () => void;
  handle?: ReturnType<typeof setTimeout>;
}

interface ClockOptions {
  /** Runs a timer's callback. */
  fire: (callback: () => void, timer: { delay: number; repeats: boolean }) => void;
  /** Resolves once the work that a timer caused is done. */
  settled: () => Promise<void>;
}

/** One demo's timers. Time runs as usual, or is held and moved by hand. It starts held, at 0. */
export class Clock {
  private readonly timers = new Map<number, Timer>();
  private nextId = 1;
  private elapsed = 0;
  private runningSince: number | undefined;

  constructor(private readonly options: ClockOptions) {}

  /** Milliseconds since the demo started. */
  get now(): number {
    if (this.runningSince === undefined) return this.elapsed;
    return this.elapsed + Math.floor(performance.now() - this.runningSince);
  }

  get isHeld(): boolean {
    return this.runningSince === undefined;
  }

  /** How many timeouts and intervals are waiting. */
  get activeTimers(): number {
    return this.timers.size;
  }

  hold(): void {
    this.elapsed = this.now;
    this.runningSince = undefined;
    for (const timer of this.timers.values()) clearTimeout(timer.handle);
  }

  resume(): void {
    if (this.runningSince !== undefined) return;
    this.runningSince = performance.now();
    for (const [id, timer] of this.timers) this.arm(id, timer);
  }

  /** Moves held time forward, firing timers in order and letting React finish after each. */
  async advance(milliseconds: number): Promise<void> {
    this.hold();
    const end = this.elapsed + milliseconds;
    for (let next = this.earliest(); next && next[1].due <= end; next = this.earliest()) {
      this.elapsed = Math.max(this.elapsed, next[1].due);
      this.fire(...next);
      await this.options.settled();
    }
    this.elapsed = end;
  }

  start(callback: () => void, delay: number, repeats: boolean): number {
    const id = this.nextId++;
    const wait = Math.max(repeats ? 1 : 0, Number(delay) || 0);
    const timer = { callback, delay: wait, repeats, due: this.now + wait };
    this.timers.set(id, timer);
    this.arm(id, timer);
    return id;
  }

  cancel(id: number): void {
    clearTimeout(this.timers.get(id)?.handle);
    this.timers.delete(id);
  }

  /** Drops every timer for good. */
  stop(): void {
    this.hold();
    this.timers.clear();
  }

  private earliest(): [number, Timer] | undefined {
    return [...this.timers].sort(([, a], [, b]) => a.due - b.due)[0];
  }

  private arm(id: number, timer: Timer): void {
    if (this.runningSince === undefined) return;
    timer.handle = setTimeout(() => this.fire(id, timer), timer.due - this.now);
  }

  private fire(id: number, timer: Timer): void {
    if (timer.repeats) {
      timer.due = Math.max(timer.due, this.now) + timer.delay;
      this.arm(id, timer);
    } else {
      this.timers.delete(id);
    }
    this.options.fire(timer.callback, timer);
  }
}
