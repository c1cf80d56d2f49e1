import { cookies } from 'next/headers';

export default async function CurrencyPage() {
  const currency = (await cookies()).get('currency');
  return <h1>Prices in {currency?.value ?? 'USD'}</h1>;
}
