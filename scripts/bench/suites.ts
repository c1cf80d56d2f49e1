import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { Browser } from 'playwright';
import { memoryOfTree } from './memory.ts';
import { ratio, seconds, type Row } from './row.ts';
import { ourSite, ROOT } from './sites.ts';
import { idsOf, loadStory, withSite } from './visit.ts';

/** A page load for every screenshot of every story would take half an hour. */
const SAMPLE_EVERY = 7;

/** Runs an npm script, which must pass. */
async function run(script: string, ...args: string[]): Promise<{ time: number; peak: number }> {
  const command = [process.env.npm_execpath ?? '', 'run', script, '--', ...args];
  const child = spawn(process.execPath, command, { cwd: ROOT, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, memoryOfTree(child.pid))), 5000);
  const time = await seconds(() => once(child, 'exit'));
  clearInterval(sampler);
  if (child.exitCode !== 0) throw new Error(`"npm run ${script}" failed.\n${output.slice(-8000)}`);
  return { time, peak };
}

export async function stories(): Promise<Row[]> {
  const ours = await run('test:stories');
  const defaultWorkers = Math.max(1, Math.min(12, availableParallelism() - 1));
  const byDefault = await run('test:stories', '--isolate', `--maxWorkers=${defaultWorkers}`);
  return [ratio('test:stories', [ours.time, byDefault.time], 's', 0.5)];
}

/** As many tabs as the suite has workers. They keep their cache. */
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
  const ours = await run('test:built', '--project=visual', `--grep=story (${ids.join('|')})$`);
  const byPageLoad = await withSite(ourSite(), (browser, url) =>
    seconds(() => shootByPageLoad(browser, url, ids)),
  );
  return [ratio(`test:visual, ${ids.length} stories`, [ours.time, byPageLoad], 's', 0.33)];
}

export async function test(): Promise<Row[]> {
  const { time, peak } = await run('test');
  const duration: Row = { what: 'npm test', value: time / 60, limit: 15, unit: 'min' };
  if (!peak) return [{ ...duration, detail: 'Memory is measured on Linux only' }];
  return [duration, { what: 'npm test, peak memory', value: peak / 1e9, limit: 4, unit: 'GB' }];
}
