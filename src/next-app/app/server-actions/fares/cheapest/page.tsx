import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getFare } from '../actions';

export default async function CheapestFarePage() {
  await connection();
  return <ItemCard item={await getFare(1)} />;
}
