import { ErrorBoundary } from 'react-error-boundary';
import { formatAmount, type Payment } from './payments';

export function PaymentList({ payments }: { payments: Payment[] }) {
  return (
    <ul>
      {payments.map((payment) => (
        <li key={payment.id}>
          <ErrorBoundary fallback="Payment unavailable">
            {payment.payee}: {formatAmount(payment)}
          </ErrorBoundary>
        </li>
      ))}
    </ul>
  );
}
