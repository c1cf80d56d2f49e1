import { requireUser } from '@/lib/session';
import { createPost } from './actions';
import { PostForm } from './PostForm';

export default async function NewPostPage() {
  await requireUser();
  return (
    <>
      <h1>New post</h1>
      <PostForm action={createPost} />
    </>
  );
}
