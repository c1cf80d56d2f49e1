let likes = 0;

export function Post() {
  function like() {
    likes += 1;
    console.log('likes is now', likes);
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
