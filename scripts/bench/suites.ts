import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { ratio, seconds, type Row } from './row.ts';
import { ourSite } from './sites.ts';
import { inFreshClone, timeScript } from './time-script.ts';
import { idsOf, loadStory, withSite } from './visit.ts';

/** The first release, against which `npm test` is timed. */
const FIRST_RELEASE = '178dba9f70a767a33f3f4bd10d66a15a16a7957f';
/** A page load for every screenshot of every story would take half an hour. */
const SAMPLE_EVERY = 7;

export async function stories(): Promise<Row[]> {
  const ours = await timeScript(['test:stories']);
  const defaultWorkers = Math.max(1, Math.min(12, availableParallelism() - 1));
  const byDefault = await timeScript([
    'test:stories',
    '--isolate',
    `--maxWorkers=${defaultWorkers}`,
  ]);
  return [ratio('test:stories', [ours.time, byDefault.time], 's', 0.5)];
}

/** One tab for each core. They keep their cache. */
async function shootByPageLoad(browser: Browser, url: string, ids: string[]): Promise<void> {
  const queue = ids.flatMap((id) => ['light', 'dark'].map((theme) => ({ id, theme })));
  async function work(): Promise<void> {
    const context = await browser.newContext({ viewport: { width: 860, height: 900 } });
    for (let shot = queue.shift(); shot; shot = queue.shift()) {
      const page = await context.newPage();
      await loadStory(page, url, shot.id, `still:!true;theme:${shot.theme}`);
      await page.locator('.stage').screenshot();
      await page.close();
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

export async function visual(): Promise<Row[]> {
  const ids = idsOf(ourSite(), 'story').filter((_, index) => index % SAMPLE_EVERY === 0);
  const ours = await timeScript([
    'test:built',
    '--project=visual',
    `--grep=story (${ids.join('|')})$`,
  ]);
  const byPageLoad = await withSite(ourSite(), (browser, url) =>
    seconds(() => shootByPageLoad(browser, url, ids)),
  );
  return [ratio(`test:visual, ${ids.length} stories`, [ours.time, byPageLoad], 's', 0.33)];
}

/** The visual suite on a site whose text has a new colour, against a run in which nothing differs. */
export async function differing(): Promise<Row[]> {
  const page = join(ourSite().folder, 'iframe.html');
  const original = readFileSync(page, 'utf8');
  const clean = await timeScript(['test:built', '--project=visual']);
  try {
    appendFileSync(page, '<style>:root:root { --text: light-dark(#000, #fff) }</style>');
    const failing = await timeScript(['test:built', '--project=visual'], { exitCode: 1 });
    const [said = 'None differed'] = /Screenshots that differ: \d+/.exec(failing.output) ?? [];
    const row = ratio('test:visual, most differing', [failing.time, clean.time], 's', 1.5);
    return [{ ...row, detail: `${row.detail}. ${said}` }];
  } finally {
    writeFileSync(page, original);
  }
}

export function changed(): Promise<Row[]> {
  return inFreshClone('HEAD', async (cwd) => {
    // No whole-page screenshot shows this file's source.
    appendFileSync(join(cwd, 'src/examples/state/reducers/tickets-reducer.ts'), '// Edited.\n');
    const { time } = await timeScript(['test:changed'], { cwd });
    return [{ what: 'test:changed, one example', value: time, limit: 60, unit: 's' }];
  });
}

export async function test(): Promise<Row[]> {
  const ours = await inFreshClone('HEAD', (cwd) => timeScript(['test'], { cwd }));
  const first = await inFreshClone(FIRST_RELEASE, (cwd) => timeScript(['test'], { cwd }));
  const duration = ratio('npm test', [ours.time, first.time], 's', 0.6);
  // Memory is measured on Linux only.
  if (!ours.peak) return [duration];
  return [
    duration,
    { what: 'npm test, peak memory', value: ours.peak / 1e9, limit: 4, unit: 'GB' },
  ];
}
