import { redirect } from 'next/navigation';
import { signOut } from '@/app/login/actions';
import { currentUser } from '@/lib/session';
import { postsBy } from '../posts';
import { PostForm } from './PostForm';

export default async function Dashboard() {
  // This reads a cookie, so the page renders for each request.
  const user = await currentUser();
  if (!user) redirect('/login?next=/blog/dashboard');

  return (
    <>
      <h1>{user.name}’s posts</h1>
      {postsBy(user.id).map((post) => (
        <PostForm key={post.id} post={post} />
      ))}
      <form action={signOut}>
        <button>Sign out</button>
      </form>
    </>
  );
}
