import { refresh } from 'next/cache';
import { query } from '@/lib/db';
import { requireUser } from '@/lib/session';

interface Note {
  id: number;
  text: string;
}

function NoteRow({ id, text }: Note) {
  async function remove() {
    'use server';
    // An action is a public endpoint. The page's check does not
    // cover it.
    const user = await requireUser();
    query(
      'DELETE FROM notes WHERE id = ? AND user_id = ?',
      id,
      user.id,
    );
    refresh();
  }

  return (
    <form action={remove} className="row">
      <span>{text}</span>
      <button aria-label={`Delete ${text}`}>Delete</button>
    </form>
  );
}

export default async function NotesPage() {
  const user = await requireUser();
  const notes = query<Note>(
    'SELECT id, text FROM notes WHERE user_id = ?',
    user.id,
  );
  return (
    <section className="stack">
      <h1>Notes</h1>
      {notes.map((note) => (
        <NoteRow key={note.id} {...note} />
      ))}
    </section>
  );
}
