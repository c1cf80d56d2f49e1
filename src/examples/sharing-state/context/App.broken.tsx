import { useState } from 'react';
import { Account } from './Account';
import { SessionContext } from './session';

export function App() {
  const [user, setUser] = useState<string | null>('Maya');
  const [showsHelp, setShowsHelp] = useState(false);
  const session = { user, setUser };

  return (
    <SessionContext value={session}>
      <Account />
      <button
        aria-expanded={showsHelp}
        onClick={() => setShowsHelp(!showsHelp)}
      >
        Help
      </button>
      {showsHelp && <p>Write to us any day of the week.</p>}
    </SessionContext>
  );
}
