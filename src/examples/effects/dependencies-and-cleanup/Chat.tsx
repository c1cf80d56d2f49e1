import { useState, type ReactNode } from 'react';

interface ChatProps {
  renderRoom: (name: string) => ReactNode;
}

export function Chat({ renderRoom }: ChatProps) {
  const [room, setRoom] = useState<string | null>('baking');

  return (
    <div className="card">
      <div className="row">
        {['baking', 'pottery'].map((name) => (
          <button
            key={name}
            aria-pressed={name === room}
            onClick={() => setRoom(name)}
          >
            {name}
          </button>
        ))}
        <button onClick={() => setRoom(null)}>Leave</button>
      </div>
      {room ? renderRoom(room) : <p>Pick a room.</p>}
    </div>
  );
}
