import { useState } from 'react';

const basket = ['Teapot', 'Two cups'];

export function Checkout() {
  const [isGift, setIsGift] = useState(false);

  return (
    <div className="card">
      <label>
        <input
          type="checkbox"
          checked={isGift}
          onChange={(event) => setIsGift(event.target.checked)}
        />
        This is a gift
      </label>
      <Receipt items={basket} />
    </div>
  );
}

function Receipt({ items }: { items: string[] }) {
  const lines = [...items];
  lines.push('Delivery');

  return <p>You pay for: {lines.join(', ')}</p>;
}
