import { useState, type ReactNode } from 'react';

export function Call({ children }: { children: ReactNode }) {
  const [isActive, setIsActive] = useState(false);

  return (
    <div className="card">
      <h3>Maya Okafor</h3>
      {isActive && children}
      <button onClick={() => setIsActive(!isActive)}>
        {isActive ? 'Hang up' : 'Call'}
      </button>
    </div>
  );
}
