import { useEffect, useState } from 'react';

export function Duration() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const tick = () => setSeconds((s) => s + 1);
    setInterval(tick, 1000);
  }, []);

  return <p role="timer">Connected for {seconds} s</p>;
}
