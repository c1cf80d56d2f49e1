const TICK_MS = 250;

/**
 * Barks when something has been stuck for too long. It counts ticks rather than reading a clock,
 * so a page that was itself frozen for a while does not blame the server.
 */
export class Watchdog {
  private ticks = 0;
  private readonly interval: ReturnType<typeof setInterval>;

  constructor(limitMs: number, isExpectingProgress: () => boolean, onStuck: () => void) {
    this.interval = setInterval(() => {
      this.ticks = isExpectingProgress() ? this.ticks + 1 : 0;
      if (this.ticks * TICK_MS >= limitMs) onStuck();
    }, TICK_MS);
  }

  noteProgress(): void {
    this.ticks = 0;
  }

  stop(): void {
    clearInterval(this.interval);
  }
}
