import { Star } from './Star';
import { Toggle } from './Toggle';

export function Ratings() {
  return (
    <div className="row">
      <Toggle
        label="Good"
        renderIcon={(defaults) => <Star {...defaults} />}
      />
      <Toggle
        label="Great"
        renderIcon={(defaults) => <Star {...defaults} size={24} />}
      />
      <Toggle
        label="Best"
        renderIcon={(defaults, isOn) => (
          <Star {...defaults} fill={isOn ? 'gold' : 'none'} />
        )}
      />
    </div>
  );
}
