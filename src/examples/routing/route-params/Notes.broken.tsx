import { useState } from 'react';
import {
  createMemoryRouter,
  NavLink,
  useParams,
} from 'react-router';
import { Browser } from '../browser/Browser';

const router = createMemoryRouter(
  [{ path: '/recipes/:slug', element: <Recipe /> }],
  { initialEntries: ['/recipes/dal'] },
);

function Recipe() {
  const { slug = '' } = useParams();

  return (
    <>
      <nav>
        <NavLink to="/recipes/dal">Dal</NavLink>
        <NavLink to="/recipes/salad">Salad</NavLink>
      </nav>
      <Note dish={slug} />
    </>
  );
}

function Note({ dish }: { dish: string }) {
  const [text, setText] = useState('');

  return (
    <label>
      Your note on the {dish}
      <input
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </label>
  );
}

export function Notes() {
  return <Browser router={router} />;
}
