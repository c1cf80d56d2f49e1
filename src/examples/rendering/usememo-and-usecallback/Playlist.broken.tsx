import { useCallback, useState } from 'react';

interface ControlsProps {
  onSkip: () => void;
}

function Controls({ onSkip }: ControlsProps) {
  return <button onClick={onSkip}>Skip</button>;
}

export function Playlist() {
  const [track, setTrack] = useState(1);
  const skip = useCallback(() => setTrack((last) => last + 1), []);

  return (
    <div className="card">
      <h3>Playing track {track}</h3>
      <Controls onSkip={skip} />
    </div>
  );
}
