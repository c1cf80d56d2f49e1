import { unstable_IdlePriority, unstable_scheduleCallback } from 'scheduler';

let workDone = 0;

/** Called whenever a demo's React renders, commits or runs effects. */
export function noteReactWork(): void {
  workDone += 1;
}

function schedulerIdle(): Promise<void> {
  return new Promise((resolve) => {
    unstable_scheduleCallback(unstable_IdlePriority, () => resolve());
  });
}

/**
 * Resolves when React has nothing left to do. Unlike `act()`, this leaves the real scheduler in
 * charge, so a proof sees the order of events that a reader sees.
 */
export async function settled(): Promise<void> {
  let seen: number;
  do {
    seen = workDone;
    // Twice, because React turns an update into a task in a microtask, which the first can miss.
    await schedulerIdle();
    await schedulerIdle();
  } while (seen !== workDone);
}
