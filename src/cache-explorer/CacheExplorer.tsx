import { useState, type ReactElement } from 'react';
import {
  initialState,
  play,
  STRATEGIES,
  type Action,
  type Strategy,
} from '../../mocks/cache-model';
import { ActionButtons } from './ActionButtons';
import { History } from './History';
import { LastVisit } from './LastVisit';
import { Stores } from './Stores';
import { STRATEGY_NAMES, STRATEGY_SUMMARIES } from './wording';
import './cache-explorer.css';

/** Free play with the cache model. Only the actions are kept, so any strategy can replay them. */
export function CacheExplorer({ startWith }: { startWith: Strategy }): ReactElement {
  const [strategy, setStrategy] = useState(startWith);
  const [actions, setActions] = useState<Action[]>([]);
  const turns = play(strategy, actions);
  const state = turns.at(-1)?.state ?? initialState(strategy);

  return (
    <div className="explorer stack">
      <div className="explorer__bar">
        <div className="row" role="group" aria-label="Strategy">
          {STRATEGIES.map((each) => (
            <button key={each} aria-pressed={each === strategy} onClick={() => setStrategy(each)}>
              {STRATEGY_NAMES[each]}
            </button>
          ))}
        </div>
        <span className="explorer__notice">Model of Next.js</span>
      </div>
      <p className="muted">{STRATEGY_SUMMARIES[strategy]}</p>
      <Stores state={state} />
      <ActionButtons
        isOriginDown={state.origin.isDown}
        onAct={(action) => setActions((earlier) => [...earlier, action])}
        onUndo={() => setActions((earlier) => earlier.slice(0, -1))}
      />
      <div className="stack" aria-live="polite">
        <LastVisit turns={turns} />
      </div>
      {actions.length > 0 && <History actions={actions} chosen={strategy} />}
    </div>
  );
}
