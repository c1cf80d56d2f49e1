import { startTransition, useState, ViewTransition } from 'react';
import { useMotion } from './use-motion';

export function Playlist() {
  const [songs, setSongs] = useState(['Dawn', 'Noon', 'Dusk']);
  const motion = useMotion();

  function rotate() {
    startTransition(() => {
      setSongs((old) => [...old.slice(1), ...old.slice(0, 1)]);
    });
  }

  return (
    <>
      <button onClick={rotate}>Next song</button>
      <ol>
        {songs.map((song) => (
          <ViewTransition key={song} default={motion}>
            <li className="card">{song}</li>
          </ViewTransition>
        ))}
      </ol>
    </>
  );
}
