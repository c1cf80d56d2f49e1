import { useEffect, useState } from 'react';

export function Alerts() {
  const [isOn, setIsOn] = useState(false);

  useEffect(() => {
    console.log(`function saves ${isOn}`);
  }, [isOn]);

  function change(next: boolean) {
    setIsOn(next);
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
