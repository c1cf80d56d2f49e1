import { useState } from 'react';

export function Banner({ message }: { message: string }) {
  // Hooks come first: they must run on every render.
  const [isDismissed, setIsDismissed] = useState(false);

  if (isDismissed || message === '') return null;

  return (
    <div className="card">
      <p>{message}</p>
      <button onClick={() => setIsDismissed(true)}>Dismiss</button>
    </div>
  );
}
