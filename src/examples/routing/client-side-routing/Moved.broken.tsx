import { createMemoryRouter, Link, Navigate } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '/', element: <Link to="/lunch">Lunch</Link> },
  { path: '/lunch', element: <Navigate to="/menu" /> },
  { path: '/menu', element: <h3>Soup, bread and cake</h3> },
]);

export function Moved() {
  return <Browser router={router} />;
}
