'use client';

import { useState } from 'react';
import { getSong } from './songs';

export default function SongPage() {
  const [title, setTitle] = useState('Show the song');
  return (
    <button onClick={async () => setTitle((await getSong()).title)}>
      {title}
    </button>
  );
}
