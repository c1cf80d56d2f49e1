import 'server-only';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { userFor, type User } from './users';

export async function currentUser(): Promise<User | undefined> {
  return userFor((await cookies()).get('session')?.value);
}

/** For pages and actions: sends anyone else to the login page. */
export async function requireUser(): Promise<User> {
  return (await currentUser()) ?? redirect('/login');
}
