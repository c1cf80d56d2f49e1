import { useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';

const PRICES: Record<string, number> = { EUR: 12, GBP: 10 };

function Price({ currency }: { currency: string }) {
  const price = PRICES[currency];
  if (price === undefined) throw new Error(`No ${currency} price`);

  return (
    <h3 className="card">
      {price} {currency}
    </h3>
  );
}

export function Prices() {
  const [currency, setCurrency] = useState('EUR');

  return (
    <>
      <label>
        Currency
        <select
          value={currency}
          onChange={(event) => setCurrency(event.target.value)}
        >
          <option>EUR</option>
          <option>GBP</option>
          <option>JPY</option>
        </select>
      </label>
      <ErrorBoundary
        FallbackComponent={ErrorFallback}
        resetKeys={[currency]}
        onReset={({ reason }) => {
          // "Try again" must remove the cause, or it fails again.
          if (reason === 'imperative-api') setCurrency('EUR');
        }}
      >
        <Price currency={currency} />
      </ErrorBoundary>
    </>
  );
}
