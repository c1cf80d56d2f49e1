import { notFound } from 'next/navigation';
import { API_URL, type Item } from '@/lib/api';

export async function getVenue(id: string): Promise<Item> {
  if (!/^\d+$/.test(id)) notFound();
  const response = await fetch(`${API_URL}/venues/${id}`);
  if (response.status === 404) notFound();
  if (!response.ok) {
    throw new Error(`Venue ${id} answered ${response.status}`);
  }
  return response.json();
}
