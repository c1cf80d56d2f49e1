'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { z } from 'zod';
import { query } from '@/lib/db';

// Only a path on this site: anything else is an open redirect.
const ReturnPath = z
  .string()
  .regex(/^(\/[\w-]+)+$/)
  .catch('/');

/** A demo login: it asks for no password. Do not ship it. */
export async function signIn(form: FormData): Promise<void> {
  const next = ReturnPath.parse(form.get('next'));
  const token = crypto.randomUUID();
  const [session] = query(
    `INSERT INTO sessions (token, user_id)
     SELECT ?, id FROM users WHERE name = ? RETURNING token`,
    token,
    String(form.get('name')),
  );
  if (!session) redirect(`/login?error=unknown-user&next=${next}`);

  // On HTTPS, add `secure: true`.
  (await cookies()).set('session', token, {
    httpOnly: true,
    sameSite: 'lax',
  });
  redirect(next);
}

export async function signOut(): Promise<void> {
  const jar = await cookies();
  const token = jar.get('session')?.value ?? '';
  query('DELETE FROM sessions WHERE token = ?', token);
  jar.delete('session');
  redirect('/login');
}
