import { Picture } from './Picture';
import { nearby } from './positions';
import type { Slide } from './slides';

interface Props {
  slides: Slide[];
  index: number;
  onPick: (index: number) => void;
}

export function Thumbnails({ slides, index, onPick }: Props) {
  return (
    <div
      className="slideshow__thumbnails"
      role="group"
      aria-label="Nearby slides"
    >
      {nearby(index, slides.length).map((each) => (
        <button
          key={each}
          className="slideshow__thumbnail"
          aria-current={each === index}
          onClick={() => onPick(each)}
        >
          <Picture slide={slides[each]!} />
          <span className="slideshow__tag">{each + 1}</span>
        </button>
      ))}
    </div>
  );
}
