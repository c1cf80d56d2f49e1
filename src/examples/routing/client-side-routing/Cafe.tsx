import { createMemoryRouter, Link } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '/', element: <Home /> },
  { path: '/menu', element: <h3>Soup, bread and cake</h3> },
  { path: '/hours', element: <h3>Open from 8 to 5</h3> },
]);

function Home() {
  return (
    <>
      <h3>Harbour Cafe</h3>
      <nav>
        <Link to="/menu">Menu</Link>
        <Link to="/hours">Hours</Link>
      </nav>
    </>
  );
}

export function Cafe() {
  return <Browser router={router} />;
}
