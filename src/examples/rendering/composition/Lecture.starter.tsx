import { useEffect, useState } from 'react';
import { Transcript } from './Transcript';

export function Lecture() {
  const [showsTimes, setShowsTimes] = useState(false);
  const [isPlaying, setIsPlaying] = useState(false);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => setSeconds((n) => n + 1), 1000);
    return () => clearInterval(timer);
  }, [isPlaying]);

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={showsTimes}
          onChange={() => setShowsTimes(!showsTimes)}
        />
        Show times
      </label>
      <div className="card">
        <button onClick={() => setIsPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        <Transcript showsTimes={showsTimes} />
        <p className="muted">Listened for {seconds} s</p>
      </div>
    </>
  );
}
