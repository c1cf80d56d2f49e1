import { Article, type Post } from './Article';

export function Document({
  post,
  script,
}: {
  post: Post;
  script: string;
}) {
  return (
    <html lang="en">
      <body>
        {/* The browser needs the same data to hydrate with. */}
        <div id="root" data-post={JSON.stringify(post)}>
          <Article post={post} />
        </div>
        <script src={script} />
      </body>
    </html>
  );
}
