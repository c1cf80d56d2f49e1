import { useEffect } from 'react';

export function HookChat({ room }: { room: string }) {
  useEffect(() => {
    console.log(`hook joins ${room}`);
    return () => console.log(`hook leaves ${room}`);
  }, [room]);

  return <p className="card">A function, in {room}</p>;
}
