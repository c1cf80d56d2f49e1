type Values = Record<string, unknown>;

/** The few fields of React's private component record that the instruments read. */
export interface Fiber {
  tag: number;
  key: string | null;
  type: unknown;
  elementType: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The other half of React's double buffer: after a commit, the previous version. */
  alternate: Fiber | null;
  memoizedProps: Values;
  memoizedState: unknown;
  dependencies: { firstContext: ContextRead | null } | null;
}

interface ContextRead {
  context: object;
  memoizedValue: unknown;
  next: ContextRead | null;
}

interface HookRecord {
  memoizedState: unknown;
  queue: { getSnapshot?: unknown } | null;
  next: HookRecord | null;
}

const TAG = { function: 0, class: 1, forwardRef: 11, memo: 14, simpleMemo: 15 };
const COMPONENT_TAGS = [TAG.function, TAG.class, TAG.forwardRef, TAG.simpleMemo];

export function isComponent(fiber: Fiber): boolean {
  return COMPONENT_TAGS.includes(fiber.tag);
}

/** What stood in the JSX tag. For `memo` with a comparer, React keeps that one level up. */
export function elementTypeOf(fiber: Fiber): unknown {
  return fiber.return?.tag === TAG.memo ? fiber.return.elementType : fiber.elementType;
}

export function isMemoised(fiber: Fiber): boolean {
  const { prototype } = fiber.type as { prototype?: { isPureReactComponent?: boolean } };
  return (
    fiber.tag === TAG.simpleMemo ||
    fiber.return?.tag === TAG.memo ||
    prototype?.isPureReactComponent === true
  );
}

/** `Row`, or `Row[a]` when it has the key "a". */
export function labelOf(fiber: Fiber): string {
  const type = fiber.type as { displayName?: string; name?: string; render?: { name: string } };
  const name = type.displayName || type.name || type.render?.name || 'Anonymous';
  const key = fiber.return?.tag === TAG.memo ? fiber.return.key : fiber.key;
  return key === null ? name : `${name}[${key}]`;
}

function* linked<T extends { next: T | null }>(first: T | null | undefined): Generator<T> {
  for (let item = first; item; item = item.next) yield item;
}

function changedHooks(fiber: Fiber, previous: Fiber): HookRecord[] {
  const before = [...linked(previous.memoizedState as HookRecord | null)];
  return [...linked(fiber.memoizedState as HookRecord | null)].filter(
    (hook, index) => hook.queue && !Object.is(hook.memoizedState, before[index]?.memoizedState),
  );
}

function contextChanged(fiber: Fiber, previous: Fiber): boolean {
  const before = [...linked(previous.dependencies?.firstContext)];
  return [...linked(fiber.dependencies?.firstContext)].some(({ context, memoizedValue }) =>
    before.some(
      (read) => read.context === context && !Object.is(read.memoizedValue, memoizedValue),
    ),
  );
}

export type RenderReason =
  'mount' | 'state' | 'store' | 'context' | 'parent' | `props: ${string}` | 'same state';

/** Why a component that has just been committed rendered. */
export function reasonFor(fiber: Fiber): RenderReason {
  const previous = fiber.alternate;
  if (!previous) return 'mount';

  if (fiber.tag === TAG.class) {
    if (fiber.memoizedState !== previous.memoizedState) return 'state';
  } else {
    const hooks = changedHooks(fiber, previous);
    if (hooks.some((hook) => !hook.queue?.getSnapshot)) return 'state';
    if (hooks.length > 0) return 'store';
  }
  if (contextChanged(fiber, previous)) return 'context';

  const [now, before] = [fiber.memoizedProps, previous.memoizedProps];
  if (now === before) return 'same state';
  if (!isMemoised(fiber)) return 'parent';
  const changed = Object.keys({ ...before, ...now }).filter(
    (name) => !Object.is(now[name], before[name]),
  );
  return changed.length > 0 ? `props: ${changed.join(', ')}` : 'parent';
}
