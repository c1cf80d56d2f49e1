// A model of how `next start` caches one page of `src/next-app/app/cache-explorer`.
// `tests/next/cache-model.test.ts` holds it to the real server.

export const STRATEGIES = ['static', 'incremental', 'per-request', 'cached-fetch'] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** `revalidatePath(path)`, `revalidateTag(tag, 'max')` and `revalidateTag(tag, { expire: 0 })`. */
export type Revalidation = 'path' | 'tag' | 'tag-now';

export type Action =
  | { type: 'visit' | 'edit' | 'break' | 'mend' }
  | { type: 'wait'; seconds: number }
  | { type: 'revalidate'; how: Revalidation };

/** A cached page, or a cached response of the origin. Times are in seconds. */
export interface Entry {
  version: number;
  age: number;
  lifetime: number;
  isPathRevalidated?: boolean;
  /** Only the latest call for a tag counts. */
  tagCall?: 'tag' | 'tag-now';
}

export interface State {
  strategy: Strategy;
  origin: { version: number; isDown: boolean };
  page?: Entry;
  data?: Entry;
}

export type CacheRead = 'HIT' | 'STALE' | 'MISS';

/** What a visit gets and causes, work after the response included. A cache not read is left out. */
export interface Outcome {
  status: 200 | 500;
  version?: number;
  pageCache?: CacheRead;
  dataCache?: CacheRead;
  originHits: number;
}

export interface Result {
  state: State;
  /** Only a visit has one. */
  outcome?: Outcome;
}

/** How long each cache keeps an entry fresh, for the strategies that use it. */
export const LIFETIMES: Record<Strategy, { page?: number; data?: number }> = {
  static: { page: Infinity, data: Infinity },
  incremental: { page: 60, data: 60 },
  'per-request': {},
  'cached-fetch': { data: 60 },
};

export function initialState(strategy: Strategy): State {
  return { strategy, origin: { version: 1, isDown: false } };
}

/** What a look into the cache would find now. */
export function read(entry: Entry | undefined): CacheRead {
  if (!entry || entry.isPathRevalidated || entry.tagCall === 'tag-now') return 'MISS';
  return entry.tagCall === 'tag' || entry.age >= entry.lifetime ? 'STALE' : 'HIT';
}

/** After a failed regeneration, Next.js treats the old page as fresh for a short while. */
function keepForRetry({ version, lifetime }: Entry): Entry {
  const pause = lifetime === Infinity ? 3 : Math.min(lifetime, 30);
  return { version, age: 0, lifetime: pause };
}

/** Runs the page's component, and so its `fetch`. */
function render(state: State): Required<Result> {
  const { origin, data } = state;
  const lifetimes = LIFETIMES[state.strategy];
  const dataCache = lifetimes.data ? read(data) : undefined;
  const originHits = dataCache === 'HIT' ? 0 : 1;
  const fetched = originHits > 0 && !origin.isDown ? origin.version : undefined;

  // A page that is going to be cached waits for fresh data.
  const usesCachedData = dataCache === 'HIT' || (dataCache === 'STALE' && !lifetimes.page);
  const version = usesCachedData ? data?.version : fetched;
  const stored =
    fetched && lifetimes.data ? { version: fetched, age: 0, lifetime: lifetimes.data } : data;
  return {
    state: { ...state, data: stored },
    outcome: { status: version ? 200 : 500, version, dataCache, originHits },
  };
}

function visit(state: State): Required<Result> {
  const lifetime = LIFETIMES[state.strategy].page;
  if (!lifetime) return render(state);

  const { page } = state;
  const pageCache = read(page);
  if (page && pageCache === 'HIT') {
    return { state, outcome: { status: 200, version: page.version, pageCache, originHits: 0 } };
  }

  const { state: rendered, outcome } = render(state);
  const made = outcome.version ? { version: outcome.version, age: 0, lifetime } : undefined;
  if (page && pageCache === 'STALE') {
    return {
      state: { ...rendered, page: made ?? keepForRetry(page) },
      outcome: { ...outcome, status: 200, version: page.version, pageCache },
    };
  }
  // An error page has no `x-nextjs-cache` header.
  if (!made) return { state: rendered, outcome };
  return { state: { ...rendered, page: made }, outcome: { ...outcome, pageCache } };
}

function changeEntries(state: State, change: (entry: Entry) => Partial<Entry>): State {
  const { page, data } = state;
  return {
    ...state,
    page: page && { ...page, ...change(page) },
    data: data && { ...data, ...change(data) },
  };
}

export function act(state: State, action: Action): Result {
  const { origin } = state;
  switch (action.type) {
    case 'visit':
      return visit(state);
    case 'edit':
      return { state: { ...state, origin: { ...origin, version: origin.version + 1 } } };
    case 'break':
    case 'mend':
      return { state: { ...state, origin: { ...origin, isDown: action.type === 'break' } } };
    case 'wait':
      return { state: changeEntries(state, ({ age }) => ({ age: age + action.seconds })) };
    case 'revalidate': {
      const { how } = action;
      const mark = how === 'path' ? { isPathRevalidated: true } : { tagCall: how };
      return { state: changeEntries(state, () => mark) };
    }
  }
}

export interface Turn extends Result {
  action: Action;
  before: State;
}

/** Plays `actions` in order, from empty caches. */
export function play(strategy: Strategy, actions: Action[]): Turn[] {
  let state = initialState(strategy);
  return actions.map((action) => {
    const turn = { action, before: state, ...act(state, action) };
    state = turn.state;
    return turn;
  });
}
