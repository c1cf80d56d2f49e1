import { createElement } from 'react';
import { printElement } from './print-element';

export function TwoWays({ name }: { name: string }) {
  const withJsx = (
    <p className="muted">
      <b>{name}</b>
    </p>
  );

  const withCalls = createElement(
    'p',
    { className: 'muted' },
    createElement('b', null, name),
  );

  return (
    <div className="columns">
      <section className="card" aria-label="JSX">
        <h3>JSX</h3>
        {withJsx}
        <pre>
          <code>{printElement(withJsx)}</code>
        </pre>
      </section>
      <section className="card" aria-label="createElement">
        <h3>createElement</h3>
        {withCalls}
        <pre>
          <code>{printElement(withCalls)}</code>
        </pre>
      </section>
    </div>
  );
}
