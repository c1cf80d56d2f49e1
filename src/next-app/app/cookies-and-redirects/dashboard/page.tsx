import { redirect } from 'next/navigation';
import { signOut } from '@/app/login/actions';
import { query } from '@/lib/db';
import { currentUser } from '@/lib/session';

export default async function DashboardPage() {
  const user = await currentUser();
  if (!user)
    redirect('/login?next=/cookies-and-redirects/dashboard');

  const notes = query<{ id: number; text: string }>(
    'SELECT id, text FROM notes WHERE user_id = ? ORDER BY id',
    user.id,
  );
  return (
    <div className="card">
      <h1>{user.name}’s notes</h1>
      <ul>
        {notes.map((note) => (
          <li key={note.id}>{note.text}</li>
        ))}
      </ul>
      <form action={signOut} className="row">
        <button>Sign out</button>
      </form>
    </div>
  );
}
