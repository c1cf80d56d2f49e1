const nativeSetTimeout = setTimeout.bind(globalThis);

/** Short tasks that are under way: React's next step, or a body being read. */
export const busyWith = new Set<unknown>();

export function whileBusy<T>(task: Promise<T>): Promise<T> {
  busyWith.add(task);
  return task.finally(() => busyWith.delete(task));
}

/** Resolves when the server has nothing left to do until it hears from outside. */
export async function idle(): Promise<void> {
  do await new Promise((resolve) => nativeSetTimeout(resolve));
  while (busyWith.size > 0);
}
