import { useState } from 'react';

export function Alerts() {
  const [isOn, setIsOn] = useState(false);

  function change(next: boolean) {
    setIsOn(next);
    console.log(`function saves ${next}`);
  }

  return (
    <label className="card">
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => change(event.target.checked)}
      />
      Alerts (the function)
    </label>
  );
}
