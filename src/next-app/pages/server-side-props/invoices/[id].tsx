import type { GetServerSideProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { API_URL, type Item } from '@/lib/api';

interface Props {
  invoice: Item;
}

export const getServerSideProps: GetServerSideProps<
  Props
> = async ({ params }) => {
  const id = String(params?.id);
  if (!/^\d+$/.test(id)) return { notFound: true };

  const response = await fetch(`${API_URL}/invoices/${id}`);
  if (response.status === 404) return { notFound: true };
  // An outage is no reason to say that the invoice is gone.
  if (!response.ok) {
    throw new Error(`The API answered ${response.status}`);
  }
  return { props: { invoice: await response.json() } };
};

export default function InvoicePage({ invoice }: Props) {
  return <ItemCard item={invoice} />;
}
