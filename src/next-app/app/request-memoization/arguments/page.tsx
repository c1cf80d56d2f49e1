import { connection } from 'next/server';
import { cache } from 'react';
import { query } from '@/lib/db';

function findTitle(id: number): string | undefined {
  console.log(`Querying post ${id}`);
  const sql = 'SELECT title FROM posts WHERE id = ?';
  return query<{ title: string }>(sql, id)[0]?.title;
}

const byNumber = cache(findTitle);
const byObject = cache(({ id }: { id: number }) => findTitle(id));

export default async function TitlesPage() {
  await connection();
  return (
    <ul>
      <li>{byNumber(1)}</li>
      <li>{byNumber(1)}</li>
      <li>{byObject({ id: 2 })}</li>
      <li>{byObject({ id: 2 })}</li>
    </ul>
  );
}
