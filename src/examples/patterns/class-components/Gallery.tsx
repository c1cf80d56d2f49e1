import { useState } from 'react';
import { Slideshow } from './Slideshow';

export function Gallery() {
  const [isPlaying, setIsPlaying] = useState(false);
  const [isFast, setIsFast] = useState(false);
  const [showsNumber, setShowsNumber] = useState(false);

  return (
    <>
      <div className="row">
        <button onClick={() => setIsPlaying(!isPlaying)}>
          {isPlaying ? 'Stop' : 'Play'}
        </button>
        <label>
          <input
            type="checkbox"
            checked={isFast}
            onChange={() => setIsFast(!isFast)}
          />
          Fast
        </label>
        <label>
          <input
            type="checkbox"
            checked={showsNumber}
            onChange={() => setShowsNumber(!showsNumber)}
          />
          Show number
        </label>
      </div>
      {isPlaying && (
        <Slideshow
          seconds={isFast ? 1 : 3}
          showsNumber={showsNumber}
        />
      )}
    </>
  );
}
