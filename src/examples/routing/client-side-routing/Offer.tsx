import { createMemoryRouter, Link } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '/', element: <Home /> },
  { path: '/menu', element: <h3>Soup, bread and cake</h3> },
]);

function Home() {
  return (
    <>
      <h3>New this week</h3>
      <Link to="/menu">See the menu</Link>
    </>
  );
}

export function Offer() {
  return <Browser router={router} />;
}
