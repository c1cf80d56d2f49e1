import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { ExplorerPage, startServer } from './explorer-page.ts';

/** The `revalidate` of the short-lived route. */
const LIFETIME_SECONDS = 2;

/** Fills the cache, edits the origin, lets the page go stale, and visits twice. */
async function outlive(clock: 'moved' | 'real') {
  const session = await startServer(clock);
  const page = new ExplorerPage(session, 'short-lived');
  const start = performance.now();
  const first = await page.visit();
  await page.act({ type: 'edit' });

  if (clock === 'moved') await page.act({ type: 'wait', seconds: LIFETIME_SECONDS });
  let expired = await page.visit();
  while (clock === 'real' && expired.pageCache === 'HIT') expired = await page.visit();
  const seconds = (performance.now() - start) / 1000;

  // On a slow machine the new page can be stale already, so only its version counts.
  const { version: nextVersion } = await page.visit();
  await session.stop();
  return { seconds, seen: { first, expired, nextVersion } };
}

test('an expiry that is waited out has the same result as one on the moved clock', async () => {
  const real = await outlive('real');
  const moved = await outlive('moved');

  expect(real.seconds).toBeGreaterThan(LIFETIME_SECONDS);
  expect(real.seen).toMatchObject({
    first: { pageCache: 'MISS', version: 1 },
    expired: { pageCache: 'STALE', dataCache: 'STALE', version: 1, originHits: 1 },
    nextVersion: 2,
  });
  expect(moved.seen).toEqual(real.seen);
});

test('on the stopped clock, real time expires nothing', async () => {
  const page = new ExplorerPage(await startServer('stopped'), 'short-lived');
  await page.visit();
  await pause(LIFETIME_SECONDS * 1000 + 100);
  expect(await page.visit()).toMatchObject({ pageCache: 'HIT' });
});
