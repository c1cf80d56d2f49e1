import type { Metadata } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getVenue } from './venue';

interface Props {
  params: Promise<{ id: string }>;
}

export async function generateMetadata({
  params,
}: Props): Promise<Metadata> {
  const venue = await getVenue((await params).id);
  return {
    title: venue.title,
    description: `What is on at ${venue.title}`,
  };
}

export default async function VenuePage({ params }: Props) {
  const venue = await getVenue((await params).id);
  return <ItemCard item={venue} />;
}
