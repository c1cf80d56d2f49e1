// Each test fails when a patch is no longer needed. See "Patches" in docs/upgrading.md.
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as Scheduler from 'scheduler';
import { evaluateReactDom, evaluateReactDomClient } from 'virtual:react-dom-factory';
import { expect, onTestFinished, test, vi } from 'vitest';
import { INTERNALS_KEY, ReactTap } from '../../src/instruments/react/react-tap';

/** A copy of React DOM that behaves as the stock one does, with a console of its own. */
function plainCopy() {
  const [reactDom, client, error] = [{}, {}, vi.fn()];
  const internals = React[INTERNALS_KEY];
  const { S } = internals;
  const modules = { react: React, 'react-dom': reactDom, scheduler: Scheduler };
  const globals = { console: { ...console, error, info() {} } };
  evaluateReactDom(reactDom, (name) => modules[name], globals);
  evaluateReactDomClient(
    client,
    (name) => modules[name],
    globals,
    (context) => context,
  );
  internals.S = S;

  function render(element) {
    const container = document.createElement('div');
    reactDom.flushSync(() => client.createRoot(container).render(element));
    return container.textContent;
  }
  return { render, error };
}

test('React DOM still prints a warning once, however many roots repeat the mistake', () => {
  const { render, error } = plainCopy();
  for (let root = 0; root < 2; root++) render(<ul>{[<li />, <li />].map((item) => item)}</ul>);
  expect(error, 'Demos can share React DOM: remove react-dom-factory.ts').toHaveBeenCalledOnce();
});

test("two copies of React DOM still share a context's value", () => {
  const Theme = React.createContext('default');
  const [one, other] = [plainCopy(), plainCopy()];
  const Reader = () => React.use(Theme);
  const RendersElsewhere = () => other.render(<Reader />);
  const read = one.render(
    <Theme value="leaked">
      <RendersElsewhere />
    </Theme>,
  );
  expect(read, 'Remove CONTEXT_SLOT from react-dom-factory.ts').toBe('leaked');
});

test('an unmounted root still leaves its listener on the document', () => {
  const other = document.implementation.createHTMLDocument();
  const added = vi.spyOn(other, 'addEventListener');
  const removed = vi.spyOn(other, 'removeEventListener');
  createRoot(other.createElement('div')).unmount();
  const advice = 'Remove withRemovableDocumentListeners from fresh-react-dom.ts';
  expect(added.mock.calls.length, advice).toBeGreaterThan(removed.mock.calls.length);
});

test("React's public Profiler still does not say what rendered, or why", () => {
  const onRender = vi.fn();
  const root = createRoot(document.createElement('div'));
  flushSync(() => root.render(<React.Profiler id="all" onRender={onRender} />));
  root.unmount();
  const time = expect.any(Number);
  expect(onRender.mock.calls, 'See if src/instruments/react can use it').toEqual([
    ['all', 'mount', time, time, time, time],
  ]);
});

test('the browser still carries no context across an await', () => {
  const offered = ['AsyncContext', 'AsyncLocalStorage'].filter((name) => name in globalThis);
  expect(offered, 'Build src/server/worker/async-context.ts on it').toEqual([]);
});

test('the tap says so when React no longer fits it', () => {
  expect(() => new ReactTap().assertConnected()).toThrow(/no longer fits.*getCurrentFiber/);

  const internals = React[INTERNALS_KEY];
  const { A } = internals;
  onTestFinished(() => void (internals.A = A));
  delete internals.A;
  expect(() => new ReactTap()).toThrow(/no longer fits.*the field A/);
});
