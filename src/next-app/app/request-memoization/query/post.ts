import 'server-only';
import { cache } from 'react';
import { query } from '@/lib/db';

interface Post {
  title: string;
  body: string;
}

export const getPost = cache((id: number): Post | undefined => {
  console.log(`Querying post ${id}`);
  const sql = 'SELECT title, body FROM posts WHERE id = ?';
  return query<Post>(sql, id)[0];
});
