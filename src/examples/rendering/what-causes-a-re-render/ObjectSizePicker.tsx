import { useState } from 'react';

const SIZES = ['Small', 'Large'];

export function ObjectSizePicker() {
  const [pizza, setPizza] = useState({ size: 'Small' });

  return (
    <div className="card">
      <div className="row">
        {SIZES.map((option) => (
          <button
            key={option}
            aria-pressed={option === pizza.size}
            onClick={() => setPizza({ size: option })}
          >
            {option}
          </button>
        ))}
      </div>
      <Summary size={pizza.size} />
    </div>
  );
}

function Summary({ size }: { size: string }) {
  return <p>{size} pizza</p>;
}
