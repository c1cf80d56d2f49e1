import type { ReactTap } from './react-tap';

const INSTANCE_METHODS = [
  'render',
  'shouldComponentUpdate',
  'getSnapshotBeforeUpdate',
  'componentDidMount',
  'componentDidUpdate',
  'componentWillUnmount',
  'componentDidCatch',
];
const STATIC_METHODS = ['getDerivedStateFromProps', 'getDerivedStateFromError'];

// A library's class is shared by all demos, so it is wrapped once and reports to whichever
// renderer is calling it.
const wrapped = new WeakSet<object>();
const taps = new Set<ReactTap>();

function report(type: unknown, method: string): void {
  for (const tap of taps) {
    const fiber = tap.currentFiber();
    if (!fiber || fiber.type !== type) continue;
    tap.emit((listener) =>
      method === 'render' ? listener.render?.(fiber) : listener.lifecycle?.(fiber, method),
    );
  }
}

function wrap(type: object, owner: object, method: string): void {
  const original: unknown = Reflect.get(owner, method);
  if (typeof original !== 'function') return;
  Reflect.set(owner, method, function (this: unknown, ...args: unknown[]) {
    report(type, method);
    return original.apply(this, args);
  });
}

/** If `type` is a class component, has its lifecycle methods report to `tap`. */
export function watchClass(type: unknown, tap: ReactTap): void {
  if (typeof type !== 'function' || !type.prototype?.isReactComponent) return;
  taps.add(tap);
  if (wrapped.has(type)) return;
  wrapped.add(type);
  for (const method of INSTANCE_METHODS) wrap(type, type.prototype, method);
  for (const method of STATIC_METHODS) wrap(type, type, method);
}

export function stopWatchingClasses(tap: ReactTap): void {
  taps.delete(tap);
}
