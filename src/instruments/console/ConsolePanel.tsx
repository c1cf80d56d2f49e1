import type { ReactElement } from 'react';
import { Panel } from '../Panel';
import { collapseRepeats } from '../repeats';
import type { ConsoleEntry } from './console-log';
import './console-panel.css';

const PREFIX = { log: '', warn: 'Warning: ', error: 'Error: ' };

export function ConsolePanel({ entries }: { entries: ConsoleEntry[] }): ReactElement {
  const last = entries.at(-1);
  return (
    <Panel title="Console" followKey={last?.level === 'log' ? last : undefined}>
      <div role="log" aria-label="Console messages" className="console">
        {collapseRepeats(entries).map(({ entry, times }, index) => (
          <p key={index} className={`console__line console__line--${entry.level}`}>
            <span className="visually-hidden">{PREFIX[entry.level]}</span>
            {entry.text}
            {times > 1 && <span className="panel__times"> ×{times}</span>}
          </p>
        ))}
      </div>
    </Panel>
  );
}
