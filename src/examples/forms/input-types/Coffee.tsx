import { useState } from 'react';

const SIZES = ['Small', 'Medium', 'Large'];

export function Coffee() {
  const [size, setSize] = useState('Medium');
  const [isToGo, setIsToGo] = useState(false);

  return (
    <form>
      <fieldset>
        <legend>Size</legend>
        {SIZES.map((option) => (
          <label key={option}>
            <input
              type="radio"
              name="size"
              value={option}
              checked={size === option}
              onChange={() => setSize(option)}
            />
            {option}
          </label>
        ))}
      </fieldset>
      <label>
        <input
          type="checkbox"
          checked={isToGo}
          onChange={(event) => setIsToGo(event.target.checked)}
        />
        To go
      </label>
      <p role="status">
        {size} coffee, {isToGo ? 'to go' : 'to drink here'}.
      </p>
    </form>
  );
}
