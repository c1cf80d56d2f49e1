import { createMemoryRouter } from 'react-router';
import { Browser } from '../browser/Browser';
import { Layout } from './Layout';
import { loadPost, PostPage } from './post-route';
import { PostError } from './PostError';

const router = createMemoryRouter([
  {
    path: '/',
    element: <Layout />,
    children: [
      { index: true, element: <p>Pick a post.</p> },
      {
        path: 'posts/:id',
        loader: loadPost,
        element: <PostPage />,
        errorElement: <PostError />,
      },
    ],
  },
]);

export function Blog() {
  return <Browser router={router} />;
}
