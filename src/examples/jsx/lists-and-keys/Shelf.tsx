import { useState } from 'react';

const BREADS = [
  { id: 1, name: 'Rye', isInStock: true },
  { id: 2, name: 'Brioche', isInStock: false },
  { id: 3, name: 'Focaccia', isInStock: true },
];

export function Shelf() {
  const [inStockOnly, setInStockOnly] = useState(false);

  const rows = BREADS.filter(
    (bread) => bread.isInStock || !inStockOnly,
  ).map((bread) => <li key={bread.id}>{bread.name}</li>);

  return (
    <div className="card">
      <label>
        <input
          type="checkbox"
          checked={inStockOnly}
          onChange={(event) => setInStockOnly(event.target.checked)}
        />
        In stock only
      </label>
      <ul>{rows}</ul>
    </div>
  );
}
