import { useState } from 'react';
import { ClassChat } from './ClassChat';
import { HookChat } from './HookChat';

export function Lobby() {
  const [room, setRoom] = useState<string | null>(null);

  return (
    <>
      <div className="row">
        {['Bread', 'Clay'].map((name) => (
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
      {room && (
        <div className="columns">
          <ClassChat room={room} />
          <HookChat room={room} />
        </div>
      )}
    </>
  );
}
