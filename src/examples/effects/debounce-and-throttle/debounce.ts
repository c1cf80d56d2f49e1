export interface Debounced<T> {
  (value: T): void;
  /** Drops the call that is waiting, if there is one. */
  cancel: () => void;
}

/** Runs with the last value, once calls pause for `wait` ms. */
export function debounce<T>(
  run: (value: T) => void,
  wait: number,
): Debounced<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function debounced(value: T): void {
    clearTimeout(timer);
    timer = setTimeout(() => run(value), wait);
  }

  debounced.cancel = (): void => clearTimeout(timer);
  return debounced;
}
