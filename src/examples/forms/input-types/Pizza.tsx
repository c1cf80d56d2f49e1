import { useState, type ChangeEvent } from 'react';

export function Pizza() {
  const [slices, setSlices] = useState(6);
  const [toppings, setToppings] = useState(['basil']);

  function pickToppings(event: ChangeEvent<HTMLSelectElement>) {
    // event.target.value would be only the first of them.
    const options = [...event.target.selectedOptions];
    setToppings(options.map((option) => option.value));
  }

  return (
    <div className="card">
      <label>
        Slices
        <select
          value={slices}
          // An option's value always comes back as a string.
          onChange={(event) =>
            setSlices(Number(event.target.value))
          }
        >
          <option value={4}>Four</option>
          <option value={6}>Six</option>
          <option value={8}>Eight</option>
        </select>
      </label>
      <label>
        Toppings
        <select multiple value={toppings} onChange={pickToppings}>
          <option value="basil">Basil</option>
          <option value="olives">Olives</option>
          <option value="peppers">Peppers</option>
        </select>
      </label>
      <code role="status">
        {JSON.stringify({ slices, toppings })}
      </code>
    </div>
  );
}
