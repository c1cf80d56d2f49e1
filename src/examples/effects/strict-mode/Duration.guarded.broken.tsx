import { useEffect, useRef, useState } from 'react';

export function Duration() {
  const [seconds, setSeconds] = useState(0);
  const hasRun = useRef(false);

  useEffect(() => {
    if (hasRun.current) return;
    hasRun.current = true;

    const tick = () => setSeconds((s) => s + 1);
    const id = setInterval(tick, 1000);
    return () => clearInterval(id);
  }, []);

  return <p role="timer">Connected for {seconds} s</p>;
}
