import { useEffect } from 'react';

export function Room({ name }: { name: string }) {
  useEffect(() => {
    console.log(`join ${name}`);
    return () => console.log(`leave ${name}`);
  }, [name]);

  return <h3>Welcome to #{name}</h3>;
}
