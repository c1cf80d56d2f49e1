import { useEffect, useState } from 'react';

export function OpenedAt() {
  const [time, setTime] = useState('…');

  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the second render is the point
    setTime(new Date().toISOString().slice(11, 23));
  }, []);

  return <p>Opened at {time}</p>;
}
