import { query } from '@/lib/db';
import { currentUser } from '@/lib/session';
import { NoteInput, type Note } from '@/app/route-handlers/note';
import { refuse, refuseInput } from '@/app/route-handlers/refuse';

interface Context {
  params: Promise<{ id: string }>;
}

export async function GET(
  _request: Request,
  { params }: Context,
): Promise<Response> {
  const user = await currentUser();
  if (!user) return refuse(401, 'Sign in first');

  const [note] = query<Note>(
    'SELECT id, text FROM notes WHERE id = ? AND user_id = ?',
    (await params).id,
    user.id,
  );
  return note ? Response.json(note) : refuse(404, 'No such note');
}

export async function PATCH(
  request: Request,
  { params }: Context,
): Promise<Response> {
  const user = await currentUser();
  if (!user) return refuse(401, 'Sign in first');

  const body = await request.json().catch(() => undefined);
  const input = NoteInput.safeParse(body);
  if (!input.success) return refuseInput(input.error);

  const [note] = query<Note>(
    `UPDATE notes SET text = ? WHERE id = ? AND user_id = ?
     RETURNING id, text`,
    input.data.text,
    (await params).id,
    user.id,
  );
  return note ? Response.json(note) : refuse(404, 'No such note');
}

export async function DELETE(
  _request: Request,
  { params }: Context,
): Promise<Response> {
  const user = await currentUser();
  if (!user) return refuse(401, 'Sign in first');

  const [note] = query(
    'DELETE FROM notes WHERE id = ? AND user_id = ? RETURNING id',
    (await params).id,
    user.id,
  );
  if (!note) return refuse(404, 'No such note');
  return new Response(null, { status: 204 });
}
