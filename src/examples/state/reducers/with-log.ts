import type { Reducer } from 'react';

interface Logged<State, Action> {
  state: State;
  log: { action: Action; state: State }[];
}

/** Wraps a reducer, to keep each action with its result. */
export function withLog<State, Action>(
  reducer: Reducer<State, Action>,
): Reducer<Logged<State, Action>, Action> {
  return (previous, action) => {
    const state = reducer(previous.state, action);
    return { state, log: [...previous.log, { action, state }] };
  };
}
