import { createMemoryRouter } from 'react-router';
import { Browser } from '../browser/Browser';
import { loadPost, PostPage } from './post-route';
import { PostError } from './PostError';

const router = createMemoryRouter(
  [
    {
      path: '/posts/:id',
      loader: loadPost,
      element: <PostPage />,
      errorElement: <PostError />,
      hydrateFallbackElement: <p className="skeleton">Loading…</p>,
    },
  ],
  { initialEntries: ['/posts/1'] },
);

export function Article() {
  return <Browser router={router} />;
}
