import { createContext, useContext } from 'react';

interface Session {
  user: string | null;
  setUser: (user: string | null) => void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('No SessionContext above.');
  return session;
}
