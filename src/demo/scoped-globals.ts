import type { Clock } from './clock';
import type { ScopedGlobals } from './scoped-global-names';

const FIXED_START = Date.UTC(2026, 0, 15, 12);

interface Options {
  clock: Clock;
  console: object;
  network: { fetch: typeof fetch; WebSocket: typeof WebSocket };
  /** Events sent here reach this demo's listeners on `window` and `document`, and no other's. */
  ownEvents: EventTarget;
  /** Fixes the date and seeds `Math.random`, so that a run can be repeated. */
  repeatable: boolean;
  signal: AbortSignal;
}

/** The Park-Miller generator. */
export function seededRandom(seed = 20260115): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** `Date`, with the present taken from `now`. */
export function dateOn(now: () => number): DateConstructor {
  return new Proxy(Date, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
    get: (target, key) => (key === 'now' ? now : Reflect.get(target, key)),
  });
}

/** `window` or `document`, except that its listeners end with the demo, even if they leak. */
function scopeTarget(
  target: EventTarget,
  overrides: object,
  { signal, ownEvents }: Options,
): EventTarget {
  const listening: Omit<EventTarget, 'dispatchEvent'> = {
    addEventListener(type, listener, options) {
      const given = typeof options === 'boolean' ? { capture: options } : options;
      const either = AbortSignal.any(given?.signal ? [signal, given.signal] : [signal]);
      target.addEventListener(type, listener, { ...given, signal: either });
      ownEvents.addEventListener(type, listener, { ...given, signal: either });
    },
    removeEventListener(...args) {
      target.removeEventListener(...args);
      ownEvents.removeEventListener(...args);
    },
  };
  const own = { ...overrides, ...listening };
  return new Proxy({} as EventTarget, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(own, key) ? own : target, key);
      const isMethod = typeof value === 'function' && !value.prototype;
      return isMethod ? value.bind(target) : value;
    },
    set: (_, key, value) => Reflect.set(target, key, value),
    has: (_, key) => key in target,
  });
}

/** What `fetch`, `setTimeout` and the other globals mean inside one demo's example files. */
export function createScopedGlobals(options: Options): ScopedGlobals {
  const { clock, console, network, repeatable, signal } = options;
  const timer =
    (repeats: boolean) =>
    (callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number =>
      signal.aborted ? 0 : clock.start(() => callback(...args), delay, repeats);
  const cancel = (id: number): void => clock.cancel(id);
  const start = repeatable ? FIXED_START : Date.now();

  const globals = {
    ...network,
    console,
    setTimeout: timer(false),
    setInterval: timer(true),
    clearTimeout: cancel,
    clearInterval: cancel,
    Date: dateOn(() => start + clock.now),
    Math: repeatable ? Object.create(Math, { random: { value: seededRandom() } }) : Math,
    document: scopeTarget(document, {}, options),
  };
  return { ...globals, window: scopeTarget(window, globals, options) };
}
