import type { LoggedRequest } from '../../../mocks/request-log';

export interface Axis {
  start: number;
  /** A round number of milliseconds. */
  span: number;
}

const MIN_SPAN_MS = 1000;

/** An axis from the first request to just past the latest event. */
export function axisFor(requests: LoggedRequest[]): Axis {
  const start = requests[0]?.startedAt ?? 0;
  // What is still running needs some room to be drawn in.
  const ends = requests.map(({ startedAt, endedAt }) => endedAt ?? startedAt + 200);
  const needed = Math.max(MIN_SPAN_MS, ...ends.map((end) => end - start));
  const step = 10 ** Math.floor(Math.log10(needed));
  return { start, span: Math.ceil(needed / step) * step };
}

/** Where a request lies on the axis, in percent. One that has not ended runs to the edge. */
export function barFor(
  { startedAt, endedAt }: LoggedRequest,
  axis: Axis,
): { left: number; width: number } {
  const percent = (time: number): number => ((time - axis.start) / axis.span) * 100;
  const left = percent(startedAt);
  return { left, width: (endedAt === undefined ? 100 : percent(endedAt)) - left };
}
