'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { query } from '@/lib/db';
import { requireUser } from '@/lib/session';
import type { FormState } from './PostForm';

const Post = z.object({
  title: z.string().trim().min(1, 'Give it a title.').max(80),
  body: z.string().trim().min(1, 'Write some text.').max(5000),
});

export async function createPost(
  previous: FormState,
  form: FormData,
): Promise<FormState> {
  const user = await requireUser();
  const typed = {
    title: String(form.get('title') ?? ''),
    body: String(form.get('body') ?? ''),
  };
  const { data, error } = Post.safeParse(typed);
  if (error) return { ...typed, error: error.issues[0]?.message };

  try {
    query(
      'INSERT INTO posts (user_id, title, body) VALUES (?, ?, ?)',
      user.id,
      data.title,
      data.body,
    );
  } catch (cause) {
    console.error(cause);
    return { ...typed, error: 'The post could not be saved.' };
  }
  revalidatePath('/server-actions/posts');
  redirect('/server-actions/posts');
}
