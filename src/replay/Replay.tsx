import { useState, type ReactElement } from 'react';
import type { Recording } from '../../mocks/recording';
import { PageWindow } from './PageWindow';
import { stopsOf, summaryOf } from './stops';
import { StepDetails } from './StepDetails';
import { WhoAnswered } from './WhoAnswered';
import './replay.css';

/** Steps through what a real Next.js server did. */
function Replay({ recording: { next, steps } }: { recording: Recording }): ReactElement {
  const [position, setPosition] = useState(0);
  const step = steps[position];
  if (!step) throw new Error('The recording has no steps.');
  const isLast = position === steps.length - 1;

  return (
    <div className="replay">
      <div className="replay__bar">
        <span className="replay__notice">
          Recording of Next.js <span className="version">{next}</span>
        </span>
        {steps.length > 1 && (
          <button className="primary" onClick={() => setPosition(isLast ? 0 : position + 1)}>
            {isLast ? 'Start again' : 'Next step'}
          </button>
        )}
      </div>
      <ol className="replay__steps" aria-label="Steps">
        {steps.map((each, index) => (
          <li key={index}>
            <button aria-current={index === position && 'step'} onClick={() => setPosition(index)}>
              <span>{each.label}</span>
              {index <= position && <span className="replay__summary">{summaryOf(each)}</span>}
            </button>
          </li>
        ))}
      </ol>
      <div className="replay__step" aria-live="polite">
        {!step.build?.error && <WhoAnswered stops={stopsOf(step)} />}
        {step.page && <PageWindow page={step.page} visitor={step.visitor} />}
      </div>
      <StepDetails step={step} />
    </div>
  );
}

/** The `render` of a story whose `beforeEach` is `loadReplay`. */
export function renderReplay(_: object, { loaded }: { loaded: object }): ReactElement {
  return <Replay recording={(loaded as { recording: Recording }).recording} />;
}
