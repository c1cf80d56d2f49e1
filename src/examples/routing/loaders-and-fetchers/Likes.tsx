import { createMemoryRouter } from 'react-router';
import { Browser } from '../browser/Browser';
import { LikeablePost, likePost } from './like-route';
import { loadPost } from './post-route';
import { PostError } from './PostError';

const router = createMemoryRouter(
  [
    {
      path: '/posts/:id',
      loader: loadPost,
      action: likePost,
      element: <LikeablePost />,
      errorElement: <PostError />,
      hydrateFallbackElement: <p className="skeleton">Loading…</p>,
    },
  ],
  { initialEntries: ['/posts/1'] },
);

export function Likes() {
  return <Browser router={router} />;
}
