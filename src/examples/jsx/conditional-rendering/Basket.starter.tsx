import { useState } from 'react';

export function Basket() {
  const [items, setItems] = useState(['Tea', 'Honey']);

  function remove(item: string) {
    setItems(items.filter((each) => each !== item));
  }

  return (
    <div className="card">
      <h3>Basket</h3>
      {items.map((item) => (
        <button key={item} onClick={() => remove(item)}>
          Remove {item}
        </button>
      ))}
      {items.length && (
        <button className="primary">Check out</button>
      )}
    </div>
  );
}
