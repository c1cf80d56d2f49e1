import { updateTag } from 'next/cache';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { requireUser } from '@/lib/session';

async function save() {
  'use server';
  await requireUser();
  await getJson('/reviews/1', { method: 'PATCH' });
  updateTag('reviews');
}

export default async function ReviewPage() {
  const review = await getJson('/reviews/1', {
    cache: 'force-cache',
    next: { tags: ['reviews'] },
  });
  return (
    <form action={save} className="stack">
      <ItemCard item={review} />
      <button className="primary">Save a new version</button>
    </form>
  );
}
