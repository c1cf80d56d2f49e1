import { useSearchParams } from 'react-router';
import { RECIPES } from './recipes';

export function RecipeList() {
  const [params] = useSearchParams();
  const isQuick = params.get('time') === 'quick';

  const recipes = RECIPES.filter(
    ({ minutes }) => !isQuick || minutes <= 30,
  );
  if (params.get('sort') === 'time') {
    recipes.sort((a, b) => a.minutes - b.minutes);
  }

  return (
    <ul aria-label="Recipes">
      {recipes.map(({ slug, name, minutes }) => (
        <li key={slug}>
          {name} <span className="muted">{minutes} min</span>
        </li>
      ))}
    </ul>
  );
}
