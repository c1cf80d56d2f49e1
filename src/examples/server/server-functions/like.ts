'use server';

import { post } from './api';

export async function like(postId: number): Promise<number> {
  if (!Number.isInteger(postId))
    throw new Error('A post id is a whole number.');
  const response = await post(`/posts/${postId}/likes`);
  if (!response.ok)
    throw new Error(`The API answered ${response.status}.`);
  return (await response.json()).likes;
}
