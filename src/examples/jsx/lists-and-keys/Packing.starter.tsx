import { useState } from 'react';

const ITEMS = [
  { name: 'Socks' },
  { name: 'Charger' },
  { name: 'Passport' },
];

export function Packing() {
  const [items, setItems] = useState(ITEMS);

  function rename(index: number, name: string) {
    setItems(
      items.map((item, at) =>
        at === index ? { ...item, name } : item,
      ),
    );
  }

  return (
    <div className="card">
      <h3>To pack</h3>
      <ul>
        {items.map((item, index) => (
          <li key={item.name} className="row">
            <input
              type="checkbox"
              aria-label={`Packed: ${item.name}`}
            />
            <input
              aria-label={`Item ${index + 1}`}
              value={item.name}
              onChange={(event) =>
                rename(index, event.target.value)
              }
            />
          </li>
        ))}
      </ul>
      <button onClick={() => setItems(items.toReversed())}>
        Reverse
      </button>
    </div>
  );
}
