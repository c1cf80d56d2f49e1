import 'server-only';
import { query } from '@/lib/db';

export interface Post {
  id: number;
  title: string;
}

export function getPosts(): Post[] {
  return query<Post>('SELECT id, title FROM posts ORDER BY id');
}
