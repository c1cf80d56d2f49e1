import type { ReactElement } from 'react';
import type { BoundedLog } from './bounded-log';
import { groupByCause, type Caused } from './causes';
import { Panel } from './Panel';
import { collapseRepeats } from './repeats';
import './cause-list.css';

interface Entry extends Caused {
  action: string;
  subject: string;
}

interface CauseListProps<T extends Entry> {
  title: string;
  log: BoundedLog<T>;
  /** Picks the entry's colour. */
  toneOf: (entry: T) => string;
}

/** A log drawn as one branch per cause. The timeline and the DOM changes are both this. */
export function CauseList<T extends Entry>({
  title,
  log,
  toneOf,
}: CauseListProps<T>): ReactElement {
  const hint = log.dropped > 0 ? `${log.dropped} older entries dropped` : undefined;
  return (
    <Panel title={title} hint={hint} followKey={log.entries.length + log.dropped}>
      {log.entries.length === 0 && <p className="panel__empty">Nothing yet.</p>}
      <ol className="causes">
        {groupByCause(log.entries).map(([cause, entries]) => (
          <li key={cause.id}>
            <span className="causes__label">{cause.label}</span>
            <ol className="causes__entries">
              {collapseRepeats(entries).map(({ entry, times }, index) => (
                <li key={index} className="causes__entry" data-tone={toneOf(entry)}>
                  <span className="causes__action">{entry.action}</span> {entry.subject}
                  {times > 1 && <span className="panel__times"> ×{times}</span>}
                </li>
              ))}
            </ol>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
