import Link from 'next/link';
import { allPosts } from './posts';

// Nothing here depends on the request, so the build renders it.
export default function BlogHome() {
  return (
    <>
      <h1>All posts</h1>
      <ul>
        {allPosts().map(({ id, title, author }) => (
          <li key={id} className="card">
            <Link href={`/blog/posts/${id}`}>{title}</Link>
            <span className="muted">by {author}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
