import { useEffect, useState } from 'react';

export function Duration() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const tick = () => setSeconds((s) => s + 1);
    const id = setInterval(tick, 1000);
    return () => clearInterval(id);
  }, []);

  return <p role="timer">Connected for {seconds} s</p>;
}
