import type { Cause } from '../causes';
import type { ConsoleEntry } from '../console/console-log';

export interface Lane {
  name: string;
  /** Milliseconds on the demo's clock. */
  times: number[];
}

/** An `input` lane, then one lane for each first word that the example has logged. */
export function toLanes(inputs: Cause[], lines: ConsoleEntry[]): Lane[] {
  const logs = lines.filter(({ level }) => level === 'log');
  const byWord = Map.groupBy(logs, ({ text }) => /^[^\s:]*/.exec(text)?.[0] ?? '');
  return [['input', inputs] as const, ...byWord].map(([name, marks]) => ({
    name,
    times: marks.map(({ time }) => time),
  }));
}
