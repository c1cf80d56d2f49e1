import { useEffect, useState } from 'react';

export function Player() {
  const [volume, setVolume] = useState(0);
  const [hasShortcut, setHasShortcut] = useState(false);

  useEffect(() => {
    if (!hasShortcut) return;
    function onKey(event: KeyboardEvent) {
      if (event.key === '+') setVolume((v) => v + 1);
    }
    window.addEventListener('keydown', onKey);
  }, [hasShortcut]);

  return (
    <div className="card">
      <h3>Volume {volume}</h3>
      <label>
        <input
          type="checkbox"
          checked={hasShortcut}
          onChange={() => setHasShortcut(!hasShortcut)}
        />
        The + key turns it up
      </label>
    </div>
  );
}
