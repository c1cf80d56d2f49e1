import { useState } from 'react';

export function Recipes() {
  const [recipe, setRecipe] = useState('');
  const [views, setViews] = useState(0);

  function open(name: string) {
    setRecipe(name);
    setViews(views + 1);
  }

  return (
    <div className="card">
      <h3>{recipe || 'Pick a recipe'}</h3>
      <p>Recipes viewed: {views}</p>
      <div className="row">
        <button onClick={() => open('Focaccia')}>Focaccia</button>
        <button onClick={() => open('Rye loaf')}>Rye loaf</button>
      </div>
    </div>
  );
}
