// Playwright starts a new worker, and a new browser, after each failed test. So a story's test only
// files a difference here, and one test at the end fails for them all.
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, differenceOf, isSame, toBaseline, toPng } from './picture.ts';

export interface Difference {
  /** The baseline's path, from its folder and without its ending. */
  name: string;
  summary: string;
  /** From the folder of differences. A screenshot with no baseline has only `actual`. */
  images: { expected?: string; actual: string; diff?: string };
}

function write(file: string, content: Buffer | string) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

interface Options {
  baselines: string;
  differences: string;
  /** Playwright's `--update-snapshots`. A baseline that matches is never written again. */
  update: 'all' | 'changed' | 'missing' | 'none';
}

/** Compares a screenshot with its baseline, and files the difference or records the screenshot. */
export async function compare(name: string, png: Buffer, options: Options) {
  const file = join(options.baselines, `${name}.webp`);
  const baseline = existsSync(file) ? readFileSync(file) : undefined;
  const actual = await decode(png);
  // A damaged file, as a merge can leave, is as good as none.
  const expected = baseline && (await decode(baseline).catch(() => undefined));
  if (expected && isSame(expected, actual)) return;

  const isAccepted = options.update === 'missing' ? !expected : options.update !== 'none';
  if (isAccepted) return write(file, await toBaseline(actual));

  const save = (ending: string, content: Buffer | string) => {
    write(join(options.differences, name + ending), content);
    return name + ending;
  };
  const difference: Difference = {
    name,
    summary: baseline ? 'its baseline cannot be read' : 'it has no baseline',
    images: { actual: save('-actual.png', png) },
  };
  if (expected) {
    const diff = differenceOf(expected, actual);
    const [was, is] = [expected, actual].map(({ width, height }) => `${width} × ${height}`);
    difference.summary = was === is ? `${diff.changed} of its pixels` : `was ${was}, is ${is}`;
    difference.images.expected = save('-expected.webp', baseline);
    difference.images.diff = save('-diff.png', await toPng(diff));
  }
  save('.json', JSON.stringify(difference));
}

export function readDifferences(folder: string): Difference[] {
  return globSync('**/*.json', { cwd: folder })
    .toSorted()
    .map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')));
}
