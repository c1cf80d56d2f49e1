/** Stands in for a heavy page, so that a flicker can be seen. */
export function slowDown(): void {
  const end = performance.now() + 120;
  while (performance.now() < end);
}
