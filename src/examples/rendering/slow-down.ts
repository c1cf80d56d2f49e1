/** Stands in for real work, so that a wasted render can be felt. */
export function slowDown(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) {
    // Holds the main thread, as a heavy component does.
  }
}
