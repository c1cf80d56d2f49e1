import { useEffect } from 'react';

export function Room({ name }: { name: string }) {
  useEffect(() => {
    console.log(`join ${name}`);
    return () => console.log(`leave ${name}`);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the bug
  }, []);

  return <h3>Welcome to #{name}</h3>;
}
