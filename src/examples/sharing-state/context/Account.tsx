import { memo } from 'react';
import { useSession } from './session';

export const Account = memo(function Account() {
  const { user, setUser } = useSession();

  return (
    <div className="card">
      <h3>Hello, {user ?? 'guest'}</h3>
      <button onClick={() => setUser(user ? null : 'Maya')}>
        {user ? 'Sign out' : 'Sign in'}
      </button>
    </div>
  );
});
