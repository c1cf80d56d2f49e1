import type { LoggedRequest } from '../../../mocks/request-log';

/** How many requests carried each value of a query parameter. */
export function tally(requests: LoggedRequest[], parameter: string): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { path } of requests) {
    const value = new URLSearchParams(path.split('?')[1]).get(parameter);
    if (value) counts[value] = (counts[value] ?? 0) + 1;
  }
  return counts;
}
