import { useState } from 'react';

function Price({ price }: { price: number }) {
  const [seen, setSeen] = useState({ price, change: 0 });

  // False on the next render, which is what ends the loop.
  if (price !== seen.price) {
    setSeen({ price, change: price - seen.price });
  }

  return (
    <p role="status">
      €{price}
      {seen.change > 0 && `, up €${seen.change}`}
    </p>
  );
}

export function Auction() {
  const [price, setPrice] = useState(40);

  return (
    <div className="card">
      <Price price={price} />
      <div className="row">
        <button onClick={() => setPrice(price + 1)}>
          Bid €1 more
        </button>
        <button onClick={() => setPrice(price + 5)}>
          Bid €5 more
        </button>
      </div>
    </div>
  );
}
