import { connection } from 'next/server';
import { getPost } from './post';

function Body({ id }: { id: number }) {
  return <p>{getPost(id)?.body}</p>;
}

export default async function PostPage() {
  await connection();
  return (
    <article className="card">
      <h1>{getPost(1)?.title}</h1>
      <Body id={1} />
    </article>
  );
}
