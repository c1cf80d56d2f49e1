import type { ReactElement } from 'react';
import { LIFETIMES, read, type Entry, type State } from '../../mocks/cache-model';

interface Contents {
  version?: number;
  condition: string;
  tone?: 'good' | 'old' | 'bad';
  /** How much of its lifetime is left, from 0 to 1. */
  left?: number;
}

function contentsOf(entry: Entry | undefined, isUsed: boolean): Contents {
  if (!entry) return { condition: isUsed ? 'empty' : 'not used' };
  const { version, age, lifetime } = entry;
  if (read(entry) === 'MISS') return { version, condition: 'expired', tone: 'bad' };
  if (read(entry) === 'STALE') return { version, condition: 'stale', tone: 'old' };
  if (lifetime === Infinity) return { version, condition: 'fresh', tone: 'good', left: 1 };
  const condition = `fresh for ${lifetime - age} s`;
  return { version, condition, tone: 'good', left: 1 - age / lifetime };
}

function Store({
  name,
  version,
  condition,
  tone,
  left = 0,
}: Contents & { name: string }): ReactElement {
  return (
    <div className="store" role="group" aria-label={name} data-tone={tone}>
      <span className="store__name">{name}</span>{' '}
      <b className="store__version">{version ? `Version ${version}` : '–'}</b>{' '}
      <span className="store__condition">{condition}</span>
      <span className="store__life" style={{ scale: `${left} 1` }} />
    </div>
  );
}

/** What each cache and the origin hold now. */
export function Stores({
  state: { strategy, page, data, origin },
}: {
  state: State;
}): ReactElement {
  const lifetimes = LIFETIMES[strategy];
  return (
    <div className="explorer__stores">
      <Store name="Page cache" {...contentsOf(page, 'page' in lifetimes)} />
      <Store name="Data cache" {...contentsOf(data, 'data' in lifetimes)} />
      <Store
        name="Origin"
        version={origin.version}
        condition={origin.isDown ? 'down' : 'up'}
        tone={origin.isDown ? 'bad' : 'good'}
      />
    </div>
  );
}
