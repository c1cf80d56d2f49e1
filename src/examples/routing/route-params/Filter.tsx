import { createMemoryRouter, useSearchParams } from 'react-router';
import { Browser } from '../browser/Browser';
import { RecipeList } from './RecipeList';

const router = createMemoryRouter([
  { path: '/', element: <Recipes /> },
]);

function Recipes() {
  const [params, setParams] = useSearchParams();
  const isQuick = params.get('time') === 'quick';

  return (
    <>
      <button
        aria-pressed={isQuick}
        onClick={() => setParams(isQuick ? {} : { time: 'quick' })}
      >
        Quick only
      </button>
      <RecipeList />
    </>
  );
}

export function Filter() {
  return <Browser router={router} />;
}
