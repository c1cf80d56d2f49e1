import { useState } from 'react';

export function Post() {
  const [likes, setLikes] = useState(0);

  function like() {
    setLikes(likes + 1);
  }

  return (
    <div className="card">
      <h3>A starter in five days</h3>
      <Likes count={likes} />
      <button onClick={like}>Like</button>
    </div>
  );
}

function Likes({ count }: { count: number }) {
  return <p>Likes: {count}</p>;
}
