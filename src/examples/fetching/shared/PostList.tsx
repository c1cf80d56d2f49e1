interface PostListProps {
  posts: { id: number | string; title: string }[];
}

export function PostList({ posts }: PostListProps) {
  if (posts.length === 0) return <p>No posts yet.</p>;
  return (
    <ul>
      {posts.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}
