import { useMemo, useRef } from 'react';

export interface Store<State> {
  get: () => State;
  set: (update: (state: State) => State) => void;
  /** Returns a function that unsubscribes. */
  subscribe: (listener: () => void) => () => void;
}

/** A store that lasts as long as the component that calls this. */
export function useCreateStore<State>(
  initial: State,
): Store<State> {
  // In a ref, so that a change renders nothing by itself.
  const stateRef = useRef(initial);

  return useMemo(() => {
    const listeners = new Set<() => void>();
    return {
      get: () => stateRef.current,
      set(update) {
        stateRef.current = update(stateRef.current);
        listeners.forEach((listener) => listener());
      },
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    };
  }, []);
}
