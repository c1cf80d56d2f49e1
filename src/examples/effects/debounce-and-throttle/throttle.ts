export interface Throttled<T> {
  (value: T): void;
  /** Drops the call that is waiting, if there is one. */
  cancel: () => void;
}

/** Runs at once, then every `wait` ms with the latest value. */
export function throttle<T>(
  run: (value: T) => void,
  wait: number,
): Throttled<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let waiting: { value: T } | undefined;

  function runWaiting(): void {
    timer = undefined;
    if (!waiting) return;
    const { value } = waiting;
    waiting = undefined;
    timer = setTimeout(runWaiting, wait);
    run(value);
  }

  function throttled(value: T): void {
    waiting = { value };
    if (timer === undefined) runWaiting();
  }

  throttled.cancel = (): void => {
    clearTimeout(timer);
    timer = waiting = undefined;
  };
  return throttled;
}
