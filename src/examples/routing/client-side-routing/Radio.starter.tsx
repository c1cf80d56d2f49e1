import { useState } from 'react';
import { createMemoryRouter, NavLink } from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter([
  { path: '/', element: <Shows /> },
  { path: '/schedule', element: <Schedule /> },
]);

function Header() {
  const [isPlaying, setIsPlaying] = useState(false);

  return (
    <nav>
      <NavLink to="/">Shows</NavLink>
      <NavLink to="/schedule">Schedule</NavLink>
      <button onClick={() => setIsPlaying(!isPlaying)}>
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      {isPlaying && <span className="badge">On air</span>}
    </nav>
  );
}

function Shows() {
  return (
    <>
      <Header />
      <h3>Jazz, news and drama</h3>
    </>
  );
}

function Schedule() {
  return (
    <>
      <Header />
      <h3>Tonight from eight</h3>
    </>
  );
}

export function Radio() {
  return <Browser router={router} />;
}
