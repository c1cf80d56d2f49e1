import { cookies } from 'next/headers';

export default async function CurrencyPage() {
  // @ts-expect-error -- TypeScript does catch this bug.
  const currency = cookies().get('currency');
  return <h1>Prices in {currency?.value ?? 'USD'}</h1>;
}
