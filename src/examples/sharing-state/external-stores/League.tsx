import { Match } from './Match';

export function League() {
  return (
    <div className="columns">
      <Match title="North pitch" />
      <Match title="South pitch" />
    </div>
  );
}
