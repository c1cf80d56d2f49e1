import { useState } from 'react';

const SIZES = ['Small', 'Large'];

export function SizePicker() {
  const [size, setSize] = useState('Small');

  return (
    <div className="card">
      <div className="row">
        {SIZES.map((option) => (
          <button
            key={option}
            aria-pressed={option === size}
            onClick={() => setSize(option)}
          >
            {option}
          </button>
        ))}
      </div>
      <Summary size={size} />
    </div>
  );
}

function Summary({ size }: { size: string }) {
  return <p>{size} pizza</p>;
}
