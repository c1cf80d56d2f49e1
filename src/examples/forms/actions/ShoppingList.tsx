import { useState } from 'react';

export function ShoppingList() {
  const [items, setItems] = useState(['Flour']);

  function add(data: FormData) {
    const item = String(data.get('item')).trim();
    if (item) setItems((old) => [...old, item]);
  }

  return (
    <form className="card" action={add}>
      <ul>
        {items.map((item, index) => (
          <li key={index}>{item}</li>
        ))}
      </ul>
      <label>
        Item
        <input name="item" required />
      </label>
      <button type="submit">Add</button>
    </form>
  );
}
