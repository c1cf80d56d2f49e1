// Makes the worker's globals Node's, where the two differ. It must be imported before React.
import { AsyncLocalStorage, bindContext, carryContextAcrossPromises } from './async-context';
import { busyWith } from './idle';

const { setTimeout, clearTimeout, queueMicrotask } = globalThis;

carryContextAcrossPromises();

Object.assign(globalThis, {
  AsyncLocalStorage,
  // Only the path of a request is used: it goes to the demo's mock API.
  process: { env: { API_URL: 'http://api.invalid/api' } },
  queueMicrotask: (callback: () => void) => queueMicrotask(bindContext(callback)),
  setTimeout(callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]) {
    const run = bindContext(() => callback(...args));
    const id = setTimeout(() => {
      busyWith.delete(id);
      run();
    }, delay);
    if (delay <= 0) busyWith.add(id);
    return id;
  },
  clearTimeout(id: number) {
    busyWith.delete(id);
    clearTimeout(id);
  },
});

// A worker has no `window`, `document` or `localStorage` to begin with, but it does have these.
for (let owner: object | null = globalThis; owner; owner = Object.getPrototypeOf(owner)) {
  for (const name of ['self', 'location', 'indexedDB']) Reflect.deleteProperty(owner, name);
}
