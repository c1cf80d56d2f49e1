import type { Price } from './types';

const euros = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'EUR',
});

interface PriceCardProps {
  price: Price | undefined;
  status: string;
}

export function PriceCard({ price, status }: PriceCardProps) {
  return (
    <div className="card">
      <h3>
        Coffee:{' '}
        {price ? euros.format(price.cents / 100) : 'loading…'}
      </h3>
      <p className="badge" role="status">
        {status}
      </p>
    </div>
  );
}
