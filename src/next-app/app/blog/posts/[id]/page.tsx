import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { allPosts, findPost } from '../../posts';
import { Comments } from './Comments';

interface Props {
  params: Promise<{ id: string }>;
}

export const revalidate = 60;

export function generateStaticParams() {
  return allPosts().map(({ id }) => ({ id: String(id) }));
}

export async function generateMetadata({
  params,
}: Props): Promise<Metadata> {
  return { title: findPost((await params).id)?.title };
}

export default async function PostPage({ params }: Props) {
  const post = findPost((await params).id) ?? notFound();
  return (
    <>
      <article className="card">
        <h1>{post.title}</h1>
        <p className="muted">by {post.author}</p>
        <p style={{ whiteSpace: 'pre-line' }}>{post.body}</p>
      </article>
      <Comments postId={post.id} />
    </>
  );
}
