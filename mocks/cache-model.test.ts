import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyAction } from '../tests/support/cache-actions';
import { act, initialState, play, STRATEGIES, type Action, type Strategy } from './cache-model';

const VISIT: Action = { type: 'visit' };
const MEND: Action = { type: 'mend' };

function forAny(check: (strategy: Strategy, actions: Action[]) => void) {
  const actions = fc.array(anyAction, { maxLength: 40, size: 'max' });
  return fc.assert(fc.property(fc.constantFrom(...STRATEGIES), actions, check), {
    seed: 1,
    numRuns: 300,
  });
}

const visitsIn = (strategy: Strategy, actions: Action[]) =>
  play(strategy, actions).filter(({ outcome }) => outcome);

function expectLatestVersion(strategy: Strategy, actions: Action[]) {
  const { outcome, state } = play(strategy, actions).at(-1);
  expect(outcome.version).toBe(state.origin.version);
}

test('visitors never go back a version, nor get ahead of the origin', () =>
  forAny((strategy, actions) => {
    let latest = 1;
    for (const { outcome, state } of visitsIn(strategy, actions)) {
      if (outcome.status === 500) continue;
      expect(outcome.version).toBeGreaterThanOrEqual(latest);
      expect(outcome.version).toBeLessThanOrEqual(state.origin.version);
      latest = outcome.version;
    }
  }));

test('a visit asks the origin once, unless it is a HIT', () =>
  forAny((strategy, actions) => {
    for (const { outcome } of visitsIn(strategy, actions)) {
      const isHit = [outcome.pageCache, outcome.dataCache].includes('HIT');
      expect(outcome.originHits).toBe(isHit ? 0 : 1);
    }
  }));

test('a visit fails only while the origin is down', () =>
  forAny((strategy, actions) => {
    const failed = visitsIn(strategy, actions).filter(({ outcome }) => outcome.status === 500);
    expect(failed.filter(({ state }) => !state.origin.isDown)).toEqual([]);
  }));

test('a filled cache outlasts any outage, unless it is expired by hand', () =>
  forAny((strategy, actions) => {
    fc.pre(strategy !== 'per-request');
    const gentle = actions.filter((action) => !('how' in action) || action.how === 'tag');
    const statuses = visitsIn(strategy, [VISIT, ...gentle]).map(({ outcome }) => outcome.status);
    expect(statuses).not.toContain(500);
  }));

test('after an expiry the first visitor gets the latest version, and after "max" the second', () =>
  forAny((strategy, actions) => {
    const after = (how): Action[] => [...actions, MEND, { type: 'revalidate', how }, VISIT];
    expectLatestVersion(strategy, after('path'));
    expectLatestVersion(strategy, after('tag-now'));
    expectLatestVersion(strategy, [...after('tag'), VISIT]);
  }));

test('an action leaves the state that it was given as it was', () =>
  forAny((strategy, actions) => {
    let state = initialState(strategy);
    for (const action of actions) {
      const copy = structuredClone(state);
      const { state: next } = act(state, action);
      expect(state).toEqual(copy);
      state = next;
    }
  }));
