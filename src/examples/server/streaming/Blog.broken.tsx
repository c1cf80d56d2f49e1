import { Posts } from './Posts';

export function Blog() {
  return (
    <>
      <h3>Latest posts</h3>
      <Posts />
    </>
  );
}
