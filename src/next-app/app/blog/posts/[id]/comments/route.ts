import { z } from 'zod';
import { query } from '@/lib/db';
import { currentUser } from '@/lib/session';
import { findPost } from '../../../posts';
import type { Comment, Thread } from '../thread';

interface Context {
  params: Promise<{ id: string }>;
}

const NewComment = z.object(
  {
    text: z
      .string('Send the comment as "text".')
      .trim()
      .min(1, 'Write something first.')
      .max(500, 'A comment can have 500 characters at most.'),
  },
  'Send a JSON object.',
);

function refuse(status: number, message?: string): Response {
  return Response.json({ message }, { status });
}

function threadOf(postId: number, canWrite: boolean): Thread {
  const comments = query<Comment>(
    `SELECT comments.id, text, name AS author
     FROM comments JOIN users ON users.id = user_id
     WHERE post_id = ? ORDER BY comments.id`,
    postId,
  );
  return { comments, canWrite };
}

export async function GET(
  _: Request,
  { params }: Context,
): Promise<Response> {
  const post = findPost((await params).id);
  if (!post) return refuse(404, 'There is no such post.');
  const user = await currentUser();
  return Response.json(threadOf(post.id, Boolean(user)));
}

export async function POST(
  request: Request,
  { params }: Context,
): Promise<Response> {
  const user = await currentUser();
  if (!user) return refuse(401, 'Sign in to comment.');
  const post = findPost((await params).id);
  if (!post) return refuse(404, 'There is no such post.');
  const body = await request.json().catch(() => null);
  const { data, error } = NewComment.safeParse(body);
  if (error) return refuse(400, error.issues[0]?.message);

  query(
    'INSERT INTO comments (post_id, user_id, text) VALUES (?, ?, ?)',
    post.id,
    user.id,
    data.text,
  );
  return Response.json(threadOf(post.id, true), { status: 201 });
}
