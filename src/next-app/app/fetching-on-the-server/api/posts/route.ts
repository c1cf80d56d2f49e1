import { getPosts } from '@/app/fetching-on-the-server/posts';

export function GET(): Response {
  return Response.json(getPosts());
}
