import { get, type Post } from './api';

async function Answer() {
  const post = await get<Post>('/posts/2');
  return <p>{post.body}</p>;
}

export function Quiz() {
  return (
    <div className="stack">
      <h3>Why does bread need steam?</h3>
      <button onClick={() => console.log('Show it')}>
        Show the answer
      </button>
      <Answer />
    </div>
  );
}
