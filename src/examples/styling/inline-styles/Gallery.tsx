import { useState, type CSSProperties } from 'react';
import './gallery.css';

const ALBUMS = ['Oslo', 'Lima', 'Kobe', 'Pune', 'Nice', 'Cork'];

export function Gallery() {
  const [columns, setColumns] = useState(2);
  // React's types list only the standard properties.
  const style = { '--columns': columns } as CSSProperties;

  return (
    <>
      <div className="row">
        {[2, 3].map((count) => (
          <button
            key={count}
            aria-pressed={count === columns}
            onClick={() => setColumns(count)}
          >
            {count} columns
          </button>
        ))}
      </div>
      <ul className="gallery" style={style}>
        {ALBUMS.map((album) => (
          <li key={album} className="card">
            {album}
          </li>
        ))}
      </ul>
    </>
  );
}
