import { unstable_cache } from 'next/cache';
import { query } from '@/lib/db';
import { requireUser } from '@/lib/session';
import { Notes, type Note } from '@/app/fetch-caching/notes/Notes';

const SQL = 'SELECT id, text FROM notes WHERE user_id = ?';

export default async function NotesPage() {
  const user = await requireUser();
  const getNotes = unstable_cache(
    async () => query<Note>(SQL, user.id),
    ['notes', String(user.id)],
    { revalidate: 60 },
  );
  return <Notes user={user} notes={await getNotes()} />;
}
