import { useState } from 'react';

export function Post() {
  const [isSaved, setIsSaved] = useState(false);
  const [likes, setLikes] = useState(0);

  function like() {
    setLikes(likes + 1);
  }

  return (
    <div className="card">
      <p>Likes: {likes}</p>
      <div className="row">
        <button onClick={like}>Like</button>
        <button onClick={() => setIsSaved(!isSaved)}>
          {isSaved ? 'Saved' : 'Save'}
        </button>
      </div>
    </div>
  );
}
