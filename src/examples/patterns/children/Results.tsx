import { Result } from './Result';
import { withSpoiler } from './with-spoiler';

const HiddenResult = withSpoiler(Result);

export function Results() {
  return (
    <div className="card">
      <h3>Last week</h3>
      <Result winner="Rovers" score="2-0" />
      <h3>Tonight</h3>
      <HiddenResult winner="United" score="3-1" />
    </div>
  );
}
