import { useEffect } from 'react';

export function LoggingRoom({ name }: { name: string }) {
  useEffect(() => {
    return (...args: unknown[]) => {
      console.log('arguments:', args);
      console.log('name:', name);
    };
  }, [name]);

  return <h3>Welcome to #{name}</h3>;
}
