import type { Post } from './Article';

export async function getPost(
  api: string | undefined,
): Promise<Post> {
  const response = await fetch(`${api}/posts/1`);
  if (!response.ok)
    throw new Error(`The API answered ${response.status}.`);
  return response.json();
}
