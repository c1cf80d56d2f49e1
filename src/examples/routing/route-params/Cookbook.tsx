import {
  createMemoryRouter,
  Link,
  Outlet,
  useParams,
} from 'react-router';
import { Browser } from '../browser/Browser';
import { RECIPES } from './recipes';

const router = createMemoryRouter([
  {
    path: '/',
    element: <Layout />,
    children: [
      { index: true, element: <p>Pick a recipe.</p> },
      { path: 'recipes/:slug', element: <Recipe /> },
    ],
  },
]);

function Recipe() {
  const { slug } = useParams();
  const recipe = RECIPES.find((each) => each.slug === slug);
  if (!recipe) return <h3>No recipe called "{slug}"</h3>;

  return (
    <h3>
      {recipe.name}, in {recipe.minutes} minutes
    </h3>
  );
}

function Layout() {
  return (
    <>
      <nav>
        <Link to="/recipes/dal">Dal</Link>
        <Link to="/recipes/focaccia">Focaccia</Link>
        <Link to="/recipes/toast">Toast</Link>
      </nav>
      <Outlet />
    </>
  );
}

export function Cookbook() {
  return <Browser router={router} />;
}
