import { useEffect, useEffectEvent, useState } from 'react';

export function Rower() {
  const [metres, setMetres] = useState(0);
  const [speed, setSpeed] = useState(1);
  const [isRowing, setIsRowing] = useState(false);

  const onTick = useEffectEvent(() => setMetres(metres + speed));

  useEffect(() => {
    if (!isRowing) return;
    const id = setInterval(() => onTick(), 1000);
    return () => clearInterval(id);
  }, [isRowing]);

  return (
    <div className="card">
      <h3>{metres} m</h3>
      <p className="muted">at {speed} m a second</p>
      <div className="row">
        <button onClick={() => setIsRowing(!isRowing)}>
          {isRowing ? 'Stop' : 'Start'}
        </button>
        <button onClick={() => setSpeed(speed + 1)}>Faster</button>
      </div>
    </div>
  );
}
