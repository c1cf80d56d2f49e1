import { unstable_NormalPriority, unstable_scheduleCallback } from 'scheduler';
import type { ScopedGlobals } from './scoped-global-names';

type SetTimer = (
  callback: (...args: unknown[]) => void,
  delay?: number,
  ...args: unknown[]
) => number;

/**
 * A demo's globals as its libraries get them. They use `setTimeout(…, 0)` to mean "next", not to
 * wait, so that runs on React's scheduler, even while the demo's clock is held.
 */
export function libraryGlobals(globals: ScopedGlobals): ScopedGlobals {
  const queued = new Set<number>();
  let lastId = 0;

  const setTimeout: SetTimer = (callback, delay, ...args) => {
    if (Number(delay) > 0) return (globals.setTimeout as SetTimer)(callback, delay, ...args);
    // Negative, so that it cannot be taken for one of the clock's.
    const id = --lastId;
    queued.add(id);
    unstable_scheduleCallback(unstable_NormalPriority, () => {
      if (queued.delete(id)) callback(...args);
    });
    return id;
  };
  const clearTimeout = (id: number): void => {
    if (!queued.delete(id)) (globals.clearTimeout as (id: number) => void)(id);
  };
  return { ...globals, setTimeout, clearTimeout };
}
