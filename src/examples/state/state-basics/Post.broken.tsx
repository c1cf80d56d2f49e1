import { useState } from 'react';

export function Post() {
  const [isSaved, setIsSaved] = useState(false);
  let likes = 0;

  function like() {
    likes++;
    console.log('likes is', likes);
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
