import type { Item } from '@/lib/api';

export function ItemCard({ item }: { item: Item }) {
  return (
    <article className="card">
      <h1>{item.title}</h1>
      <p className="badge">Version {item.version}</p>
    </article>
  );
}
