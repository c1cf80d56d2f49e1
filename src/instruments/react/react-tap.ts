import * as React from 'react';
import { assertFits } from '../../assert-fits';
import type { Fiber } from './fiber';

const PATCH = 'src/instruments/react/react-tap.ts';
export const INTERNALS_KEY = '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';

const EFFECT_HOOKS = {
  useEffect: 'passive',
  useLayoutEffect: 'layout',
  useInsertionEffect: 'insertion',
} as const;

export interface EffectRun {
  fiber: Fiber;
  kind: (typeof EFFECT_HOOKS)[keyof typeof EFFECT_HOOKS];
  phase: 'setup' | 'cleanup';
  /** 1 for the component's first effect of this kind. */
  position: number;
}

export interface ReactListener {
  /** React starts or stops a stretch of rendering. A transition has many. */
  renderPhase?(isRendering: boolean): void;
  /** React is about to call a function component, or a class's `render`. */
  render?(fiber: Fiber): void;
  lifecycle?(fiber: Fiber, method: string): void;
  debugValue?(fiber: Fiber, label: string): void;
  effect?(run: EffectRun): void;
  /** The DOM is up to date and layout effects have run. */
  commit?(root: Fiber): void;
  effectsDone?(): void;
}

type Hook = (...args: unknown[]) => unknown;
type Dispatcher = Record<string, Hook>;
type Internals = Record<string, unknown>;

const shared = Reflect.get(React, INTERNALS_KEY) as Internals;
assertFits(shared, PATCH, `React to export ${INTERNALS_KEY}`);

const NOT_CONNECTED = (): Fiber | null => null;

// A renderer normally chains itself onto `S` (a transition has finished) for good. Here only
// the active one listens, or one demo's pending action would hold up every other's transitions.
let activeTransitionListener: Hook | undefined;
let isRelayingTransitions = false;

function relayTransitions(): void {
  if (isRelayingTransitions) return;
  isRelayingTransitions = true;
  const previous = shared.S as Hook | null;
  shared.S = (...args: unknown[]) => {
    activeTransitionListener?.(...args);
    previous?.(...args);
  };
}

/**
 * Listens in on one copy of React DOM, without changing what it does. It sits in the two places
 * where a renderer talks to the outside: the DevTools hook, and the internals shared with `react`.
 */
export class ReactTap {
  readonly internals: Internals = {};
  readonly devToolsHook = {
    supportsFiber: true,
    // Its presence silences the "Download the React DevTools" message.
    checkDCE: true,
    inject: (renderer: { getCurrentFiber: () => Fiber | null }): number => {
      this.currentFiber = renderer.getCurrentFiber;
      return 1;
    },
    onCommitFiberRoot: (_: number, root: { current: Fiber }): void =>
      this.emit((listener) => listener.commit?.(root.current)),
    onPostCommitFiberRoot: (): void => this.emit((listener) => listener.effectsDone?.()),
  };
  currentFiber = NOT_CONNECTED;

  private readonly listeners: ReactListener[] = [];
  private readonly watched = new Map<unknown, Dispatcher>();
  private readonly originals = new Map<unknown, Dispatcher>();
  private onTransitionFinish: Hook | undefined;
  private hookDepth = 0;
  private effectsSoFar: Record<string, number> = {};

  constructor() {
    const special: PropertyDescriptorMap = {
      H: {
        get: () => this.originals.get(shared.H) ?? shared.H,
        set: (dispatcher: Dispatcher | null) => this.setDispatcher(dispatcher),
      },
      A: {
        get: () => shared.A,
        set: (value: unknown) => {
          shared.A = value;
          this.emit((listener) => listener.renderPhase?.(value !== null));
        },
      },
      S: {
        get: () => this.onTransitionFinish ?? null,
        set: (listener: Hook) => {
          relayTransitions();
          this.onTransitionFinish = listener;
        },
      },
      // Storybook renders inside `act()`, which would take scheduling away from this renderer.
      actQueue: { value: null },
    };
    for (const key of Object.keys(special)) {
      assertFits(key in shared, PATCH, `React's shared internals to have the field ${key}`);
    }
    for (const key of Object.keys(shared)) {
      const passThrough = {
        get: () => shared[key],
        set: (value: unknown) => (shared[key] = value),
      };
      Object.defineProperty(this.internals, key, special[key] ?? passThrough);
    }
  }

  /** Call it once React DOM has loaded, because React swallows what a DevTools hook throws. */
  assertConnected(): void {
    const isConnected = this.currentFiber && this.currentFiber !== NOT_CONNECTED;
    assertFits(isConnected, PATCH, 'React DOM to give getCurrentFiber to the DevTools hook');
    assertFits(
      this.onTransitionFinish,
      PATCH,
      'React DOM to listen for transitions in the field S',
    );
  }

  listen(listener: ReactListener): void {
    this.listeners.push(listener);
  }

  emit(call: (listener: ReactListener) => void): void {
    this.listeners.forEach(call);
  }

  /** From now on, a `startTransition` imported from `react` is taken to be this renderer's. */
  activate(): void {
    activeTransitionListener = this.onTransitionFinish;
  }

  disconnect(): void {
    if (activeTransitionListener === this.onTransitionFinish) activeTransitionListener = undefined;
    this.listeners.length = 0;
  }

  /** React installs a dispatcher with working hooks just before each call of a component. */
  private setDispatcher(dispatcher: Dispatcher | null): void {
    const hasWorkingHooks = dispatcher && dispatcher.useState !== dispatcher.useEffect;
    shared.H = hasWorkingHooks ? this.watch(dispatcher) : dispatcher;

    const fiber = this.currentFiber();
    // Hooks swap the dispatcher too, while they run a callback.
    if (!hasWorkingHooks || !fiber || this.hookDepth > 0) return;
    this.effectsSoFar = {};
    this.emit((listener) => listener.render?.(fiber));
  }

  private watch(dispatcher: Dispatcher): Dispatcher {
    let watched = this.watched.get(dispatcher);
    if (!watched) {
      const hooks = Object.entries(dispatcher);
      watched = Object.fromEntries(hooks.map(([name, hook]) => [name, this.watchHook(name, hook)]));
      this.watched.set(dispatcher, watched);
      this.originals.set(watched, dispatcher);
    }
    return watched;
  }

  private watchHook(name: string, hook: Hook): Hook {
    const kind = EFFECT_HOOKS[name as keyof typeof EFFECT_HOOKS] as EffectRun['kind'] | undefined;
    return (...args) => {
      if (kind && typeof args[0] === 'function') args[0] = this.watchEffect(kind, args[0] as Hook);
      if (name === 'useDebugValue') this.reportDebugValue(args[0], args[1] as Hook | undefined);
      this.hookDepth += 1;
      try {
        return hook(...args);
      } finally {
        this.hookDepth -= 1;
      }
    };
  }

  private reportDebugValue(value: unknown, format: Hook = String): void {
    const fiber = this.currentFiber();
    if (fiber) this.emit((listener) => listener.debugValue?.(fiber, String(format(value))));
  }

  private watchEffect(kind: EffectRun['kind'], setup: Hook): Hook {
    const fiber = this.currentFiber();
    if (!fiber) return setup;
    const position = (this.effectsSoFar[kind] = (this.effectsSoFar[kind] ?? 0) + 1);
    const report = (phase: EffectRun['phase']): void =>
      this.emit((listener) => listener.effect?.({ fiber, kind, phase, position }));

    return (...args) => {
      report('setup');
      const cleanup = setup(...args);
      if (typeof cleanup !== 'function') return cleanup;
      return (...cleanupArgs: unknown[]) => {
        report('cleanup');
        return cleanup(...cleanupArgs);
      };
    };
  }
}
