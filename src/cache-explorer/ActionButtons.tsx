import type { ReactElement } from 'react';
import type { Action, Revalidation } from '../../mocks/cache-model';
import { CALLS } from './wording';

interface ActionButtonsProps {
  isOriginDown: boolean;
  onAct: (action: Action) => void;
  onUndo: () => void;
}

export function ActionButtons({ isOriginDown, onAct, onUndo }: ActionButtonsProps): ReactElement {
  return (
    <div className="explorer__actions">
      <div className="row">
        <button className="primary" onClick={() => onAct({ type: 'visit' })}>
          Visit the page
        </button>
        {[10, 60].map((seconds) => (
          <button key={seconds} onClick={() => onAct({ type: 'wait', seconds })}>
            Wait {seconds} s
          </button>
        ))}
        <button onClick={onUndo}>Undo</button>
      </div>
      <div className="row">
        <button onClick={() => onAct({ type: 'edit' })}>Edit the origin</button>
        <button onClick={() => onAct({ type: isOriginDown ? 'mend' : 'break' })}>
          {isOriginDown ? 'Mend' : 'Break'} the origin
        </button>
      </div>
      <div className="row">
        {(Object.keys(CALLS) as Revalidation[]).map((how) => (
          <button key={how} onClick={() => onAct({ type: 'revalidate', how })}>
            <code>{CALLS[how]}</code>
          </button>
        ))}
      </div>
    </div>
  );
}
