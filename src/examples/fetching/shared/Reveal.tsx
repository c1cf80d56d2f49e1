import { useState, type ReactNode } from 'react';

/** Mounts and unmounts its children. */
export function Reveal({ children }: { children: ReactNode }) {
  const [isShown, setIsShown] = useState(false);

  return (
    <>
      <button onClick={() => setIsShown(!isShown)}>
        {isShown ? 'Hide' : 'Show'}
      </button>
      {isShown && children}
    </>
  );
}
