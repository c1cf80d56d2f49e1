import 'server-only';
import { query } from '@/lib/db';

export interface Post {
  id: number;
  title: string;
  body: string;
  author: string;
}

const POSTS = `SELECT posts.id, title, body, name AS author
  FROM posts JOIN users ON users.id = user_id`;

export function allPosts(): Post[] {
  return query<Post>(`${POSTS} ORDER BY posts.id`);
}

export function postsBy(userId: number): Post[] {
  return query<Post>(
    `${POSTS} WHERE user_id = ? ORDER BY posts.id`,
    userId,
  );
}

/** `id` comes from a URL. Each post has one: `01` is not `1`. */
export function findPost(id: string): Post | undefined {
  if (!/^[1-9]\d*$/.test(id)) return undefined;
  return query<Post>(`${POSTS} WHERE posts.id = ?`, id)[0];
}
