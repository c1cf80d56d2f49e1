export interface Payment {
  id: number;
  payee: string;
  amount: number;
  currency: string;
}

export const PAYMENTS: Payment[] = [
  { id: 1, payee: 'Bakery', amount: 4.5, currency: 'EUR' },
  { id: 2, payee: 'Bookshop', amount: 18, currency: 'GBP' },
  { id: 3, payee: 'Ferry', amount: 9, currency: 'euro' },
  { id: 4, payee: 'Florist', amount: 22, currency: 'EUR' },
];

/** Throws a RangeError unless the currency has three letters. */
export function formatAmount({
  amount,
  currency,
}: Payment): string {
  return amount.toLocaleString('en', {
    style: 'currency',
    currency,
  });
}
