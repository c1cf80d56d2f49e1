// Asks Chromatic's own tracer what a change would retest. It reads the build, and contacts nothing.
import { execFile } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { matchesGlob } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { affectedLessons } from '../../scripts/test/affected.ts';
import { index, SITE_FOLDER, stories } from '../support/site-index.ts';

const read = (file: string) => readFileSync(file, 'utf8');
const { externals, untraced } = JSON.parse(read('chromatic.config.json'));
const storiesFiles = [...new Set(stories.map(({ importPath }) => importPath.slice(2)))].toSorted();
const thoseThatMatch = (pattern: RegExp) => storiesFiles.filter((file) => pattern.test(read(file)));

async function retested(file: string) {
  // A build applies `externals` before it traces, and `chromatic trace` does not.
  if (externals.some((glob) => matchesGlob(file, glob))) return 'everything';
  const options = ['--mode=compact', ...untraced.map((glob) => `--untraced=${glob}`)];
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['node_modules/chromatic/dist/bin.cjs', 'trace', ...options, file],
    { env: { ...process.env, DISABLE_ERROR_MONITORING: 'true' } },
  );
  const output = stripVTControlCharacters(stdout + stderr);
  if (output.includes('TurboSnap disabled')) return 'everything';
  expect(output).toContain('Traced 1 changed file');
  return (output.match(/stories\/\S+\.stories\.tsx/g) ?? []).toSorted();
}

const SWR = ['04-swr', '06-mutations', '09-comparison'].map(
  (name) => `stories/fetching/${name}.stories.tsx`,
);
const WITH_EXAMPLES = thoseThatMatch(/from '#examples\/[^?']+'/);
const CASES = {
  'src/examples/start/welcome/Score.tsx': ['stories/start/01-welcome.stories.tsx'],
  'mocks/recordings/apps/blog/home.json': ['stories/apps/03-blog.stories.tsx'],
  'src/next-app/pages/isr/headline.tsx': [
    'stories/next-pages-router/05-incremental-regeneration.stories.tsx',
  ],
  'src/demo/compile-example.ts': WITH_EXAMPLES,
  'node_modules/swr/dist/index/index.mjs': SWR,
  'scripts/vite/scoped-libraries.ts': expect.arrayContaining(SWR),
  'src/server/worker/flight.ts': expect.arrayContaining(thoseThatMatch(/<ServerComponents/)),
  'scripts/vite/react-dom-factory.ts': 'everything',
  'package-lock.json': 'everything',
  // Chromatic takes no snapshot of a lesson's page.
  'src/lesson/page/Neighbours.tsx': [],
};

for (const [file, expected] of Object.entries(CASES)) {
  test(`what TurboSnap retests after a change of ${file}`, async () => {
    expect(await retested(file)).toEqual(expected);
  });
}

test('in the graph that it traces, each recording leads to its own lesson alone', () => {
  const stats = JSON.parse(read(`${SITE_FOLDER}/preview-stats.json`));
  const folders = Map.groupBy(
    globSync('mocks/recordings/**/*.json').map((file) => file.replaceAll('\\', '/')),
    (file) => file.split('/').slice(2, -1).join('/'),
  );
  for (const [folder, recordings] of folders) {
    const [file] = thoseThatMatch(new RegExp(`'${folder}'`));
    const lesson = stories.find(({ importPath }) => importPath === `./${file}`)!.id.split('--')[0];
    for (const recording of recordings) {
      expect(affectedLessons([recording], stats, index), recording).toEqual([lesson]);
    }
  }
});

test('every build plugin is in that graph, or cannot change a story', () => {
  const graph = read(`${SITE_FOLDER}/preview-stats.json`);
  const plugins = globSync('*.ts', { cwd: 'scripts/vite', exclude: ['*.test.ts'] });
  expect(plugins.filter((name) => !graph.includes(`"./scripts/vite/${name}"`)).toSorted()).toEqual([
    'breakages.ts',
    'cli.config.ts',
    'depend-on.ts',
    'lesson-text.ts',
    'licenses.ts',
    'proven-on.ts',
  ]);
});

test('a full build takes one snapshot of each story', async ({ page }) => {
  await page.goto(`${process.env.SITE_URL}iframe.html`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__);
  const modes = await page.evaluate(async () => {
    await window.__STORYBOOK_PREVIEW__.ready();
    // As Chromatic reads them.
    const all = Object.values(await window.__STORYBOOK_PREVIEW__.extract());
    return all.map(({ parameters }) => JSON.stringify(parameters.chromatic));
  });
  const one = JSON.stringify({ modes: { light: { theme: 'light', still: true } } });
  expect(modes).toEqual(stories.map(() => one));
});
