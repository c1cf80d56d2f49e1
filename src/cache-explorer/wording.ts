import type { Action, Outcome, Revalidation, State, Strategy } from '../../mocks/cache-model';

export const STRATEGY_NAMES: Record<Strategy, string> = {
  static: 'Static',
  incremental: 'Incremental',
  'per-request': 'Per request',
  'cached-fetch': 'Cached fetch',
};

export const STRATEGY_SUMMARIES: Record<Strategy, string> = {
  static: 'The page is kept until you revalidate it.',
  incremental: 'The page is kept, and goes stale after 60 seconds.',
  'per-request': 'Every visit renders the page and asks the origin.',
  'cached-fetch': 'Every visit renders the page. Its data goes stale after 60 seconds.',
};

export const CALLS: Record<Revalidation, string> = {
  path: 'revalidatePath(path)',
  tag: "revalidateTag(tag, 'max')",
  'tag-now': 'revalidateTag(tag, { expire: 0 })',
};

/** An action other than a visit, as a line of the history. */
export function describeAction(action: Action, { origin }: State): string {
  if (action.type === 'wait') return `${action.seconds} seconds pass`;
  if (action.type === 'revalidate') return CALLS[action.how];
  if (action.type === 'edit') return `The origin moves on to version ${origin.version}`;
  return origin.isDown ? 'The origin goes down' : 'The origin comes back';
}

/** Why a visit ended as it did. `after` is the state that it left. */
export function explain({ status, pageCache, dataCache }: Outcome, after: State): string {
  const { isDown } = after.origin;
  if (status === 500) return 'No cache could answer, and the origin is down.';
  if (pageCache === 'HIT') return 'The cached page was fresh, so none of your code ran.';
  if (pageCache === 'MISS') return 'The visitor waited for a new page, which is now cached.';
  if (pageCache === 'STALE') {
    return isDown
      ? `The visitor got the old page. Making a new one failed, so Next.js keeps it for ${after.page?.lifetime} more seconds.`
      : 'The visitor got the old page at once. Then Next.js made a new one.';
  }
  if (dataCache === 'HIT') return 'The page was rendered from fresh data in the cache.';
  if (dataCache === 'MISS')
    return 'The visitor waited for the origin, and its answer is now cached.';
  if (dataCache === 'STALE') {
    return isDown
      ? 'The page was rendered from old data. Fetching new data failed, so the next visit tries again.'
      : 'The page was rendered from old data. Then Next.js fetched new data.';
  }
  return 'Nothing is cached, so the visitor waited for the origin.';
}
