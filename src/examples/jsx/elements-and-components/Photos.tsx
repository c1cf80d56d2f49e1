import { useState } from 'react';

function Photo({ title }: { title: string }) {
  const [likes, setLikes] = useState(0);

  return (
    <section className="card" aria-label={title}>
      <h3>{title}</h3>
      <p>Likes: {likes}</p>
      <button onClick={() => setLikes(likes + 1)}>Like</button>
    </section>
  );
}

export function Photos() {
  return (
    <div className="columns">
      <Photo title="Harbour" />
      <Photo title="Old town" />
    </div>
  );
}
