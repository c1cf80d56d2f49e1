import { jsx } from 'react/jsx-runtime';

export function ByHand() {
  const asThird = jsx('p', {}, 'Milk');
  const inProps = jsx('p', { children: 'Milk' });

  return (
    <div className="columns">
      <section className="card" aria-label="As third argument">
        <h3>As third argument</h3>
        {asThird}
        <code>key: {JSON.stringify(asThird.key)}</code>
      </section>
      <section className="card" aria-label="In props">
        <h3>In props</h3>
        {inProps}
        <code>key: {JSON.stringify(inProps.key)}</code>
      </section>
    </div>
  );
}
