'use server';

import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { query } from '@/lib/db';
import { currentUser } from '@/lib/session';

const Edit = z.object({
  id: z.int(),
  title: z
    .string()
    .trim()
    .min(1, 'A post needs a title.')
    .max(100, 'A title can have 100 characters at most.'),
  body: z
    .string()
    .trim()
    .min(1, 'A post needs some text.')
    .max(10_000, 'A post can have 10,000 characters at most.'),
});

/** Anyone can call an action, so it checks everything itself. */
export async function savePost(
  edit: z.input<typeof Edit>,
): Promise<{ error?: string }> {
  const user = await currentUser();
  if (!user) return { error: 'Sign in again, in another tab.' };
  const { data, error } = Edit.safeParse(edit);
  if (error) return { error: error.issues[0]?.message };

  const [saved] = query(
    `UPDATE posts SET title = ?, body = ?
     WHERE id = ? AND user_id = ? RETURNING id`,
    data.title,
    data.body,
    data.id,
    user.id,
  );
  if (!saved) return { error: 'You can edit only your own posts.' };

  revalidatePath(`/blog/posts/${data.id}`);
  revalidatePath('/blog');
  return {};
}
