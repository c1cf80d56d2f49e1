import { useState } from 'react';
import { Arrows } from './Arrows';
import { GoTo } from './GoTo';
import { Picture } from './Picture';
import { another } from './positions';
import { slides } from './slides';
import { Thumbnails } from './Thumbnails';
import './slideshow.css';

export function Slideshow() {
  const [index, setIndex] = useState(0);
  const [width, setWidth] = useState(100);
  const slide = slides[index]!;
  const count = slides.length;

  function showRandom() {
    setIndex(another(index, count, Math.random()));
  }

  return (
    <div className="slideshow">
      <div
        className="slideshow__stage"
        style={{ width: `${width}%` }}
      >
        <Picture slide={slide} />
        <Arrows index={index} count={count} onGo={setIndex} />
      </div>
      <p className="slideshow__caption" role="status">
        <strong>{slide.title}</strong> {index + 1} of {count}
      </p>
      <Thumbnails slides={slides} index={index} onPick={setIndex} />
      <div className="slideshow__controls">
        <button onClick={showRandom}>Random</button>
        <label className="slideshow__field">
          Width
          <input
            type="range"
            min={50}
            step={5}
            value={width}
            onChange={(event) =>
              setWidth(event.target.valueAsNumber)
            }
          />
        </label>
        <GoTo count={count} onGo={setIndex} />
      </div>
    </div>
  );
}
