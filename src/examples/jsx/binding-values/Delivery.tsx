import { useState } from 'react';

const address = { street: '4 Mill Lane', city: 'Leeds' };

export function Delivery() {
  const [isShown, setIsShown] = useState(false);

  return (
    <div className="card">
      <button onClick={() => setIsShown(!isShown)}>
        {isShown ? 'Hide address' : 'Show address'}
      </button>
      {isShown && (
        <p>
          {address.street}, {address.city}
        </p>
      )}
    </div>
  );
}
