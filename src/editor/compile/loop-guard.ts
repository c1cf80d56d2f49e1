const LIMIT_MS = 1000;
/** React runs a failed render again, and that must not take another second. */
const LIMIT_AFTER_A_STOP_MS = 50;
/** Slow work is not endless, so calls are only timed once there have been this many. */
const SUSPICIOUS_CALLS = 1_000_000;

/** Stops one file's code when it has kept the page from responding for a second. */
export class LoopGuard {
  private limit = LIMIT_MS;
  private turn?: { start: number; calls: number };

  constructor(
    private readonly file: string,
    private readonly now: () => number = () => performance.now(),
  ) {}

  /** Called as a loop begins. Returns what each of its passes calls. */
  loop(line: number): () => void {
    const start = this.now();
    // A loop that awaits a timer or a response starts a new turn, and can go on for ever.
    return () => this.check(Math.max(start, this.currentTurn().start), line, 'loop');
  }

  call(line: number): void {
    const turn = this.currentTurn();
    if (++turn.calls % SUSPICIOUS_CALLS === 0) this.check(turn.start, line, 'recursion');
  }

  private check(start: number, line: number, what: string): void {
    if (this.now() - start <= this.limit) return;
    this.limit = LIMIT_AFTER_A_STOP_MS;
    throw new RangeError(`${this.file}, line ${line}: stopped an endless ${what} after a second.`);
  }

  /** The present turn of the event loop. */
  private currentTurn(): { start: number; calls: number } {
    if (!this.turn) {
      this.turn = { start: this.now(), calls: 0 };
      // Not a timer, which a hidden tab would delay.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        this.turn = undefined;
        port1.close();
      };
      port2.postMessage(null);
    }
    return this.turn;
  }
}
