import { unstable_cache } from 'next/cache';
import { connection } from 'next/server';
import { query } from '@/lib/db';

const countPosts = unstable_cache(
  async () => {
    console.log('Counting the posts');
    const [row] = query<{ total: number }>(
      'SELECT count(*) AS total FROM posts',
    );
    return row?.total ?? 0;
  },
  ['post-count'],
  { revalidate: 60 },
);

export default async function StatisticsPage() {
  await connection();
  return <h1>{await countPosts()} posts</h1>;
}
