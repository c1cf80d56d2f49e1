import { useEffect, useState, type ReactNode } from 'react';
import { Transcript } from './Transcript';

export function Lecture() {
  const [showsTimes, setShowsTimes] = useState(false);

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
      <Player>
        <Transcript showsTimes={showsTimes} />
      </Player>
    </>
  );
}

function Player({ children }: { children: ReactNode }) {
  const [isPlaying, setIsPlaying] = useState(false);
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => setSeconds((n) => n + 1), 1000);
    return () => clearInterval(timer);
  }, [isPlaying]);

  return (
    <div className="card">
      <button onClick={() => setIsPlaying(!isPlaying)}>
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      {children}
      <p className="muted">Listened for {seconds} s</p>
    </div>
  );
}
