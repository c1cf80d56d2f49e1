import { Picture } from './Picture';
import { slides } from './slides';

export function Carousel() {
  return (
    <div className="stack" style={{ maxWidth: 400 }}>
      <Picture slide={slides[0]!} />
    </div>
  );
}
