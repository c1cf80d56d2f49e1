import { globSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { expect, test } from 'vitest';

const read = (file: string) => readFileSync(file, 'utf8');
const recordings = globSync('mocks/recordings/**/*.json').map((file) => file.replaceAll('\\', '/'));

test('every recording has a scenario that checks it, and a story that shows it', () => {
  const stories = globSync('stories/**/*.stories.tsx').map(read);
  const orphans = recordings.filter((file) => {
    const [, lesson, name] = /recordings\/(.+)\/(.+)\.json/.exec(file)!;
    const scenarios = globSync(`tests/next/scenarios/${lesson}.test.ts`).map(read).join();
    const isShown = (text: string) => text.includes(`'${lesson}'`) && text.includes(`/${name}\``);
    return !new RegExp(`scenario\\(\\s*'${name}'`).test(scenarios) || !stories.some(isShown);
  });
  expect(orphans).toEqual([]);
});

test('no recording holds a path, port or time of the machine that made it', () => {
  // A deleted cookie expires in 1970, on every machine.
  const ofThisRun = /(127\.0\.0\.1|localhost):\d|(?<!1970 )\d\d:\d\d:\d\d|\b1\d{12}\b|\b\d+ ?ms\b/;
  const leaks = recordings.filter(
    (file) =>
      ofThisRun.test(read(file)) ||
      [process.cwd(), `${homedir()}/`].some((path) => read(file).includes(path)),
  );
  expect(leaks).toEqual([]);
});
