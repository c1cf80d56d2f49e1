import { useState } from 'react';

export function Basket() {
  const [items, setItems] = useState(['Milk', 'Tea']);
  const remove = (item: string) =>
    setItems(items.filter((other) => other !== item));

  if (items.length === 0) return <p>Your basket is empty.</p>;
  return (
    <ul>
      {items.map((item) => (
        <li key={item} className="row">
          <button onClick={() => remove(item)}>Remove</button>
          <span>{item}</span>
        </li>
      ))}
    </ul>
  );
}
