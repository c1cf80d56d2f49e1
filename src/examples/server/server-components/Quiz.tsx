import { get, type Post } from './api';
import { Spoiler } from './Spoiler';

async function Answer() {
  const post = await get<Post>('/posts/2');
  return <p>{post.body}</p>;
}

export function Quiz() {
  return (
    <div className="stack">
      <h3>Why does bread need steam?</h3>
      <Spoiler>
        <Answer />
      </Spoiler>
    </div>
  );
}
