/** One line of the report. It holds if `value` is at most `limit`. */
export interface Row {
  what: string;
  value: number;
  limit: number;
  /** The limit is no target of ours but a service's, so the benchmark fails above it. */
  isBinding?: boolean;
  unit: '×' | 'ms' | 's' | 'GB';
  /** The figures behind a ratio. */
  detail?: string;
}

export function ratio(what: string, pair: [number, number], unit: string, limit: number): Row {
  const [ours, other] = pair.map((figure) => Number(figure.toPrecision(3)));
  const detail = `${ours} ${unit} against ${other} ${unit}`;
  return { what, value: pair[0] / pair[1], limit, unit: '×', detail };
}

export function median(figures: number[]): number {
  return figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)] ?? NaN;
}

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function format({ what, value, limit, unit, detail = '' }: Row): string {
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  const verdict = `${value <= limit ? 'within' : 'OVER'} ${limit} ${unit}`;
  return `${what.padEnd(36)}${figure.padEnd(11)}${verdict.padEnd(16)}${detail}`;
}
