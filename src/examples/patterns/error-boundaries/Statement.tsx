import { useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';
import { PaymentList } from './PaymentList';
import { PAYMENTS } from './payments';

export function Statement() {
  const [showsOlder, setShowsOlder] = useState(false);
  const payments = showsOlder ? PAYMENTS : PAYMENTS.slice(0, 2);

  return (
    <ErrorBoundary
      FallbackComponent={ErrorFallback}
      onReset={() => setShowsOlder(false)}
    >
      <div className="card">
        <h3>Payments</h3>
        <PaymentList payments={payments} />
        <button onClick={() => setShowsOlder(!showsOlder)}>
          {showsOlder ? 'Hide older' : 'Show older'}
        </button>
      </div>
    </ErrorBoundary>
  );
}
