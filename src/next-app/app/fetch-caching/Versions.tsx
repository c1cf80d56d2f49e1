import type { Item } from '@/lib/api';

export function Versions({ of }: { of: Record<string, Item> }) {
  return (
    <article className="card">
      <h1>Versions</h1>
      <ul>
        {Object.entries(of).map(([label, { version }]) => (
          <li key={label}>
            {label}: version {version}
          </li>
        ))}
      </ul>
    </article>
  );
}
