import { useState, type ReactNode } from 'react';

export function Resizable({ children }: { children: ReactNode }) {
  const [width, setWidth] = useState(120);

  return (
    <>
      <label style={{ maxWidth: 260 }}>
        Width
        <input
          type="range"
          min={120}
          max={260}
          value={width}
          onChange={(event) => setWidth(event.target.valueAsNumber)}
        />
      </label>
      <div
        className="card"
        style={{ width, boxSizing: 'border-box' }}
      >
        {children}
      </div>
    </>
  );
}
