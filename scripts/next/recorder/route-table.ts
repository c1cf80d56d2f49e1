import type { Route } from '../../../mocks/recording.ts';

const ROW = /^[┌├└─│ ]+(?:([○●ƒ◐]) +)?(\/\S*)(?: +\(.*?\))?(?: +(\d+\w+))?/gmu;
const LEGEND = /^([○●ƒ◐]) +\((.+?)\)/gmu;
/** The rows of the pages made from one dynamic route. */
const GENERATED_ROWS = /(?:^[│ ] [├└] .*\n)+/gmu;

/** Reads the table of routes in the output of `next build`. */
export function parseRouteTable(output: string): Route[] {
  const legend = new Map(output.matchAll(LEGEND).map(([, symbol, type]) => [symbol, type]));
  const table = output
    .slice(output.search(/^Route \(/m))
    // Next.js lists the slowest first, and that varies.
    .replace(GENERATED_ROWS, (rows) => rows.replaceAll('└', '├').split(/^/m).toSorted().join(''));
  return [...table.matchAll(ROW)].map(([, symbol, path = '', revalidate]) => ({
    path,
    type: legend.get(symbol) ?? '',
    revalidate,
  }));
}
