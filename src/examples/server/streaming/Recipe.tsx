import { Suspense } from 'react';
import { preload } from 'react-dom';
import { Posts } from './Posts';

export function Recipe() {
  preload('/fonts/serif.woff2', { as: 'font' });

  return (
    <article className="stack">
      <title>Sourdough | Recipes</title>
      <meta name="description" content="A loaf in two days." />
      <h3>Sourdough</h3>
      <Suspense
        fallback={<p className="skeleton">Loading posts…</p>}
      >
        <Posts />
      </Suspense>
    </article>
  );
}
