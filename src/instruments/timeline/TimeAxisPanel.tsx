import type { ReactElement } from 'react';
import { Panel } from '../Panel';
import type { Lane } from './time-lanes';
import './time-axis-panel.css';

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const MAX_SPAN_MS = 6000;

/** Marks against time. It shows the last few seconds in which something happened. */
export function TimeAxisPanel({ lanes }: { lanes: Lane[] }): ReactElement {
  const all = lanes.flatMap(({ times }) => times);
  const end = Math.max(0, ...all);
  const start = Math.min(end, ...all.filter((time) => time >= end - MAX_SPAN_MS));
  const span = Math.max(1000, Math.ceil((end - start) / 1000) * 1000);

  return (
    <Panel title="Time axis" hint="milliseconds">
      <div className="time-axis">
        {lanes.map(({ name, times }) => {
          const offsets = times.filter((time) => time >= start).map((time) => time - start);
          const spoken = offsets.length > 0 ? `At ${offsets.join(', ')} ms` : 'Nothing yet';
          return (
            <div key={name} className="time-axis__lane">
              <span className="time-axis__name">
                {name} <span className="panel__times">×{offsets.length}</span>
              </span>
              <div className="time-axis__track" role="img" aria-label={spoken}>
                {offsets.map((offset, index) => (
                  <i key={index} style={{ left: `${(offset / span) * 100}%` }} />
                ))}
              </div>
            </div>
          );
        })}
        <div className="time-axis__scale" aria-hidden>
          {TICKS.map((tick) => (
            <span key={tick}>{tick * span}</span>
          ))}
        </div>
      </div>
    </Panel>
  );
}
