import { useState } from 'react';

export function GiftOptions() {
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
      {isGift && <p>We will wrap it and leave out the price.</p>}
    </div>
  );
}
