import { startTransition, useState, ViewTransition } from 'react';
import { useMotion } from './use-motion';
import './glazes.css';

const GLAZES = ['celadon', 'cobalt', 'rust'];

function Swatch({ glaze }: { glaze: string }) {
  const motion = useMotion();

  return (
    <ViewTransition
      name={`glaze-${glaze}`}
      default="none"
      share={motion}
    >
      <span className={`swatch swatch--${glaze}`} />
    </ViewTransition>
  );
}

export function Glazes() {
  const [chosen, setChosen] = useState<string | null>(null);

  function toggle(glaze: string) {
    startTransition(() =>
      setChosen(glaze === chosen ? null : glaze),
    );
  }

  return (
    <div className="glazes">
      {GLAZES.map((glaze) => (
        <button
          key={glaze}
          className="glazes__slot"
          aria-pressed={glaze === chosen}
          onClick={() => toggle(glaze)}
        >
          {glaze !== chosen && <Swatch glaze={glaze} />}
          {glaze}
        </button>
      ))}
      <figure className="glazes__stand">
        {chosen && <Swatch key={chosen} glaze={chosen} />}
        <figcaption>{chosen ?? 'Pick a glaze'}</figcaption>
      </figure>
    </div>
  );
}
