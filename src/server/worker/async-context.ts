// Node's AsyncLocalStorage, which a browser lacks. React keeps the current request in it, and that
// is how `cache()` still knows its request after an `await`.

import { assertFits } from '../../assert-fits';

type Stores = ReadonlyMap<object, unknown>;

let current: Stores = new Map();

function within<T>(stores: Stores, callback: () => T): T {
  const previous = current;
  current = stores;
  try {
    return callback();
  } finally {
    current = previous;
  }
}

export class AsyncLocalStorage {
  getStore(): unknown {
    return current.get(this);
  }

  run<T>(store: unknown, callback: (...args: unknown[]) => T, ...args: unknown[]): T {
    return within(new Map(current).set(this, store), () => callback(...args));
  }
}

/** Makes a callback run in the context that it was made in. */
export function bindContext(callback: () => void): () => void {
  const stores = current;
  return () => within(stores, callback);
}

/** For the start of a task that continues nothing, such as a new request. */
export function leaveContext(): void {
  current = new Map();
}

/**
 * `await promise` and `promise.then()` both read `promise.constructor` just before they queue their
 * continuation. This getter queues a step of its own first, which puts the context back.
 */
export function carryContextAcrossPromises(): void {
  let isQueueing = false;
  let reads = 0;
  Object.defineProperty(Promise.prototype, 'constructor', {
    get(this: Promise<unknown>) {
      // React has thenables that inherit from Promise without being one.
      if (isQueueing || Object.getPrototypeOf(this) !== Promise.prototype) return Promise;
      reads += 1;
      const stores = current;
      const restore = (): void => void (current = stores);
      isQueueing = true;
      try {
        Promise.prototype.then.call(this, restore, restore);
      } catch {
        // The prototype of such a thenable, which has nothing to continue.
      }
      isQueueing = false;
      return Promise;
    },
  });
  void (async () => await Promise.resolve())();
  assertFits(reads > 0, 'src/server/worker/async-context.ts', 'await to read promise.constructor');
}
