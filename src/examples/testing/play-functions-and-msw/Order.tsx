import { useState } from 'react';

interface OrderProps {
  /** Called with the number of mugs. */
  onOrder?: (quantity: number) => void;
}

export function Order({ onOrder }: OrderProps) {
  const [quantity, setQuantity] = useState(1);

  return (
    <div className="card">
      <h3>Stoneware mug</h3>
      <p role="status">
        {quantity} for €{quantity * 18}
      </p>
      <div className="row">
        <button onClick={() => setQuantity(quantity + 1)}>
          One more
        </button>
        {onOrder && (
          <button
            className="primary"
            onClick={() => onOrder(quantity)}
          >
            Order
          </button>
        )}
      </div>
    </div>
  );
}
