import { notFound, redirect } from 'next/navigation';
import { API_URL, type Item } from '@/lib/api';

/** Ends in a storm, a redirect, "not found" or an error. */
export async function findStorm(id: string): Promise<Item> {
  if (id === 'latest') redirect('/loading-and-errors/storms/3');
  if (!/^\d+$/.test(id)) notFound();

  const response = await fetch(`${API_URL}/storms/${id}`);
  if (response.status === 404) notFound();
  if (!response.ok) {
    throw new Error(`Storm ${id} answered ${response.status}`);
  }
  return response.json();
}
