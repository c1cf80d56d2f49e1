import clsx from 'clsx';
import type { ReactElement } from 'react';
import type { Stop } from './stops';
import './who-answered.css';

/** The way from the browser to the origin, with the stops that took part lit. */
export function WhoAnswered({ stops }: { stops: Stop[] }): ReactElement {
  return (
    <ol className="stops" aria-label="Who answered">
      {stops.map(({ name, note, answered }) => (
        <li key={name} className={clsx('stop', note && 'stop--used', answered && 'stop--answered')}>
          <span className="stop__name">{name}</span> <span className="stop__note">{note}</span>{' '}
          {answered && <span className="stop__verdict">answers</span>}
        </li>
      ))}
    </ol>
  );
}
