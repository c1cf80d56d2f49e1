import { useState } from 'react';
import { createMemoryRouter, NavLink, Outlet } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  {
    path: '/',
    element: <Layout />,
    children: [
      { index: true, element: <h3>Soup, bread and cake</h3> },
      { path: 'drinks', element: <h3>Coffee, tea and juice</h3> },
    ],
  },
]);

function Layout() {
  const [guests, setGuests] = useState(1);

  return (
    <>
      <nav>
        <NavLink to="/">Food</NavLink>
        <NavLink to="/drinks">Drinks</NavLink>
        <button onClick={() => setGuests(guests + 1)}>
          Add a guest
        </button>
        <span className="badge">Order for {guests}</span>
      </nav>
      <div className="card">
        <Outlet />
      </div>
    </>
  );
}

export function Takeaway() {
  return <Browser router={router} />;
}
