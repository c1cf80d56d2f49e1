import type { Exchange, Step } from '../../mocks/recording';

/** A place that a request can reach. With no note, it was not involved. */
export interface Stop {
  name: 'Browser' | 'Page cache' | 'Server' | 'Data cache' | 'Origin';
  note?: string;
  /** What the visitor got came from here. */
  answered?: boolean;
}

function cacheStateOf({ kind, status, headers = {}, isContinued }: Exchange): string | undefined {
  // An action always runs, even when its response carries the HIT of the page that it was sent to.
  if (kind === 'action') return undefined;
  // A partly prerendered page: the cache sends its shell, and the server the rest.
  if (headers['x-nextjs-postponed'] === '1') return isContinued ? undefined : 'shell';
  // A Pages Router page with no data function is sent as a plain file, with no caching header.
  if (kind === 'document' && status === 200 && Object.keys(headers).length === 0) return 'file';
  return headers['x-nextjs-cache'];
}

const distinct = (all: (string | undefined)[]): string =>
  [...new Set(all.filter(Boolean))].join(', ');

function count(total: number, noun: string): string | undefined {
  return total === 0 ? undefined : `${total} ${noun}${total === 1 ? '' : 's'}`;
}

/** Reads from a step's headers and counts who took part, and who answered. */
export function stopsOf(step: Step): Stop[] {
  const { kind, requests = [], dataCache = [], originHits = [], originChange } = step;
  // When getServerSideProps returns `notFound`, it has run, and the HIT is the ready-made 404 page's.
  const isFreshNotFound = (each: Exchange): boolean =>
    each.status === 404 && cacheStateOf(each) === 'HIT' && originHits.length > 0;
  const rendered = requests.filter(
    (each) => isFreshNotFound(each) || !/HIT|STALE|file/.test(cacheStateOf(each) ?? ''),
  );
  const isFromPageCache = requests.length > rendered.length;
  const hasRun = rendered.length > 0;
  const isFromDataCache = hasRun && dataCache.some((read) => read !== 'MISS');
  // After a stale read, the origin is asked on behalf of the next visitor.
  const backgroundHits = hasRun ? dataCache.filter((read) => read === 'STALE').length : Infinity;
  // A request outlasts its step only while the origin holds an answer back.
  const isWaiting = hasRun && rendered.every(({ isOpen }) => isOpen);
  const isReleased = rendered.some(({ isContinued, isOpen }) => isContinued && !isOpen);
  const isFromOrigin = isReleased || (originHits.length > backgroundHits && !isWaiting);
  const hasShell = requests.some((each) => cacheStateOf(each) === 'shell');
  const hasServerSent = rendered.some(({ status }) => status) && !(hasShell && isWaiting);

  function serverNote(): string | undefined {
    if (kind === 'build') return 'builds';
    if (hasRun) return rendered.some(({ isOpen }) => isOpen) ? 'waits' : 'runs';
    return originHits.length + dataCache.length > 0 ? 'runs after' : undefined;
  }

  const asked = count(requests.length, 'request');
  return [
    {
      name: 'Browser',
      note: kind === 'visit' ? (asked ?? 'no request') : undefined,
      answered: kind === 'visit' && !asked,
    },
    {
      name: 'Page cache',
      note: distinct(requests.map(cacheStateOf)),
      answered: isFromPageCache || hasShell,
    },
    {
      name: 'Server',
      note: serverNote(),
      answered: hasServerSent && !isFromDataCache && !isFromOrigin,
    },
    { name: 'Data cache', note: distinct(dataCache), answered: isFromDataCache },
    {
      name: 'Origin',
      note:
        originChange ?? count(originHits.length, 'hit') ?? (isReleased ? 'earlier hit' : undefined),
      answered: isFromOrigin,
    },
  ];
}

/** A step's outcome in a few words. */
export function summaryOf({ build, requests = [], originChange, originHits = [] }: Step): string {
  if (build?.error) return 'fails';
  const [first] = requests;
  return [
    first && [first.status ?? 'waiting', cacheStateOf(first) ?? []].flat().join(' '),
    originChange,
    count(originHits.length, 'origin hit'),
  ]
    .filter(Boolean)
    .join(' · ');
}
