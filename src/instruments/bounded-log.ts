const CAPACITY = 300;

/** A list that keeps its newest entries and counts the ones that it let go. */
export class BoundedLog<Entry> {
  readonly entries: Entry[] = [];
  dropped = 0;

  /** Adds an entry at the end, or ahead of the last `before` entries. */
  add(entry: Entry, before = 0): void {
    this.entries.splice(Math.max(0, this.entries.length - before), 0, entry);
    if (this.entries.length > CAPACITY) {
      this.entries.shift();
      this.dropped += 1;
    }
  }
}
