import { useState } from 'react';

export function Basket() {
  const [items, setItems] = useState(['Rye']);
  const [isGift, setIsGift] = useState(false);

  function addBagel() {
    setItems([...items, 'Bagel']);
  }

  return (
    <div className="card">
      <p role="status">In the basket: {items.join(', ')}</p>
      <button onClick={addBagel}>Add a bagel</button>
      <label>
        <input
          type="checkbox"
          checked={isGift}
          onChange={() => setIsGift(!isGift)}
        />
        Gift wrap
      </label>
    </div>
  );
}
