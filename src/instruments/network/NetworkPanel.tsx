import type { ReactElement } from 'react';
import type { MockNetwork } from '../../../mocks/network';
import type { NetworkChoice } from '../observed-root';
import { Panel } from '../Panel';
import { axisFor } from './bars';
import { NetworkControls } from './NetworkControls';
import { RequestRow } from './RequestRow';
import { tally } from './tally';
import './network-panel.css';
import './waterfall.css';

const MAX_ROWS = 30;

interface NetworkPanelProps {
  network: MockNetwork;
  choice: NetworkChoice;
  /** True after a proof, whose bars have the length that it gave them. */
  isTimeStepped: boolean;
  onRefocus: () => void;
}

/** A demo's requests as bars on a time axis, under the controls that delay and break them. */
export function NetworkPanel({
  network,
  choice,
  isTimeStepped,
  onRefocus,
}: NetworkPanelProps): ReactElement {
  const { length } = network.requests;
  const requests = network.requests.slice(-MAX_ROWS);
  const axis = axisFor(requests);
  const counts = choice.tallyBy ? Object.entries(tally(network.requests, choice.tallyBy)) : [];

  const toolbar = (
    <>
      <NetworkControls network={network} onRefocus={choice.refocus ? onRefocus : undefined} />
      {counts.length > 0 && (
        <dl className="network__tally">
          {counts.toSorted().map(([name, count]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{count}</dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );

  return (
    <Panel
      title="Network"
      hint={`${length} ${length === 1 ? 'request' : 'requests'}${isTimeStepped ? ' · timing set by the proof' : ''}`}
      toolbar={toolbar}
      followKey={requests.at(-1)?.id}
    >
      {length === 0 ? (
        <p className="panel__empty">No requests yet.</p>
      ) : (
        <>
          <ol className="waterfall">
            {requests.map((request) => (
              <RequestRow key={request.id} request={request} axis={axis} network={network} />
            ))}
          </ol>
          <div className="waterfall__scale" aria-hidden>
            <span>0</span>
            <span>{axis.span / 2000}</span>
            <span>{axis.span / 1000} s</span>
          </div>
        </>
      )}
    </Panel>
  );
}
