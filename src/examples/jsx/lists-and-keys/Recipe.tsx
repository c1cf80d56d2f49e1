const INGREDIENTS = ['Flour', 'Water', 'Salt'];

function Ingredient({ name }: { name: string }) {
  return <li>{name}</li>;
}

export function Recipe() {
  return (
    <ul>
      {INGREDIENTS.map((name) => (
        <Ingredient key={name} name={name} />
      ))}
    </ul>
  );
}
