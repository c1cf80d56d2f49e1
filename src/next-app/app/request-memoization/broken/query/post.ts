import 'server-only';
import { query } from '@/lib/db';

interface Post {
  title: string;
  body: string;
}

export const getPost = (id: number): Post | undefined => {
  console.log(`Querying post ${id}`);
  const sql = 'SELECT title, body FROM posts WHERE id = ?';
  return query<Post>(sql, id)[0];
};
