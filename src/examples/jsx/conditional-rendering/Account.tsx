import { useState } from 'react';

export function Account({ name }: { name: string }) {
  const [isSignedIn, setIsSignedIn] = useState(false);

  return (
    <div className="card">
      {isSignedIn ? (
        <h3>Welcome back, {name}</h3>
      ) : (
        <p>Sign in to see your orders.</p>
      )}
      <button onClick={() => setIsSignedIn(!isSignedIn)}>
        {isSignedIn ? 'Sign out' : 'Sign in'}
      </button>
    </div>
  );
}
