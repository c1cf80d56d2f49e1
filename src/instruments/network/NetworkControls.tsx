import type { ReactElement } from 'react';
import type { Fault } from '../../../mocks/faults';
import { READER_LATENCY_MS, type MockNetwork } from '../../../mocks/network';

const LATENCIES = [0, 200, READER_LATENCY_MS, 2000];

const FAULTS: [Fault, string][] = [
  [500, '500 server error'],
  [404, '404 not found'],
  [429, '429 too many'],
  ['offline', 'offline'],
  ['not-json', 'not JSON'],
];

interface NetworkControlsProps {
  network: MockNetwork;
  /** If given, there is a button that acts as if the reader had come back from another tab. */
  onRefocus?: () => void;
}

/** The reader's side of the methods that play functions call. */
export function NetworkControls({ network, onRefocus }: NetworkControlsProps): ReactElement {
  const { latency, faults } = network.conditions;

  function chooseLatency(value: string): void {
    if (value === 'held') network.hold();
    else network.resume(Number(value));
  }

  function chooseFault(value: string): void {
    network.cancelFaults();
    const chosen = FAULTS.find(([fault]) => String(fault) === value);
    if (chosen) network.failNext(chosen[0]);
  }

  return (
    <div className="network__controls">
      <label>
        Latency
        <select value={latency} onChange={(event) => chooseLatency(event.target.value)}>
          {LATENCIES.map((each) => (
            <option key={each} value={each}>
              {each} ms
            </option>
          ))}
          <option value="held">hold</option>
        </select>
      </label>
      <label>
        Next request
        <select
          value={faults[0]?.fault ?? ''}
          onChange={(event) => chooseFault(event.target.value)}
        >
          <option value="">works</option>
          {FAULTS.map(([fault, name]) => (
            <option key={fault} value={fault}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {onRefocus && (
        <button className="network__button" onClick={onRefocus}>
          Refocus tab
        </button>
      )}
      <button
        className="network__button"
        aria-label="Clear requests"
        onClick={() => network.log.clear()}
      >
        Clear
      </button>
    </div>
  );
}
