import { query } from '@/lib/db';
import { currentUser } from '@/lib/session';
import { NoteInput, type Note } from '@/app/route-handlers/note';
import { refuse, refuseInput } from '@/app/route-handlers/refuse';

export async function POST(request: Request): Promise<Response> {
  const user = await currentUser();
  if (!user) return refuse(401, 'Sign in first');

  const body = await request.json().catch(() => undefined);
  const input = NoteInput.safeParse(body);
  if (!input.success) return refuseInput(input.error);

  const [note] = query<Note>(
    `INSERT INTO notes (user_id, text) VALUES (?, ?)
     RETURNING id, text`,
    user.id,
    input.data.text,
  );
  return Response.json(note, {
    status: 201,
    headers: { Location: `/route-handlers/notes/${note?.id}` },
  });
}
