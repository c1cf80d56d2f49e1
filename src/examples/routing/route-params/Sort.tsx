import { createMemoryRouter, useSearchParams } from 'react-router';
import { Browser } from '../browser/Browser';
import { RecipeList } from './RecipeList';

const router = createMemoryRouter(
  [{ path: '/', element: <Recipes /> }],
  { initialEntries: ['/?time=quick'] },
);

function Recipes() {
  const [params, setParams] = useSearchParams();

  function sortByTime() {
    const next = new URLSearchParams(params);
    next.set('sort', 'time');
    setParams(next);
  }

  return (
    <>
      <button onClick={sortByTime}>Sort by time</button>
      <RecipeList />
    </>
  );
}

export function Sort() {
  return <Browser router={router} />;
}
