import {
  Profiler,
  useState,
  type ProfilerOnRenderCallback,
} from 'react';
import { slowDown } from '../slow-down';

const FRAME_MS = 16;

const onRender: ProfilerOnRenderCallback = (
  id,
  phase,
  duration,
) => {
  const verdict = duration > FRAME_MS ? 'over' : 'within';
  console.log(`${id} ${phase}: ${verdict} ${FRAME_MS} ms`);
};

export function Report() {
  return (
    <div className="card">
      <Profiler id="Sales" onRender={onRender}>
        <Sales />
      </Profiler>
      <PinButton />
    </div>
  );
}

function Sales() {
  const [week, setWeek] = useState(1);
  slowDown(40);

  return (
    <div className="row">
      <h3>Sales in week {week}</h3>
      <button onClick={() => setWeek(week + 1)}>Next week</button>
    </div>
  );
}

function PinButton() {
  const [isPinned, setIsPinned] = useState(false);

  return (
    <button
      aria-pressed={isPinned}
      onClick={() => setIsPinned(!isPinned)}
    >
      Pin report
    </button>
  );
}
