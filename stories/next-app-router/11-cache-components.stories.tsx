import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay, type Next } from '#replay';

const LESSON = 'next-app-router/cache-components';

const meta = preview.meta({
  title: 'Next App Router/Cache Components',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

export const ExperimentalPprIgnored = meta.story({
  name: 'experimental_ppr does nothing',
  tags: ['pitfall', 'myth'],
  parameters: {
    recording: `${LESSON}/experimental-ppr`,
    myth: {
      claim: '`experimental_ppr` turns on partial prerendering.',
      truth: 'The export is ignored. Set `cacheComponents` in `next.config.ts`.',
    },
    symptoms: ['Partial prerendering (PPR) does not turn on'],
  },
  play: replay(async (next) => {
    await next('The build passes, and the whole route is dynamic', async ({ build }) => {
      await expect(build).toMatchObject({ exitCode: 0, routes: [{ type: 'Dynamic' }] });
    });
    await next('The hotel is fetched for this visit, and nothing has come', async (seen) => {
      await expect(seen.originHits).toEqual(['GET /fares/1', 'GET /hotels/1']);
      await expect([seen.status, seen.page]).toEqual([undefined, null]);
    });
    await next('The page comes only after the origin', async ({ page }) => {
      await expect(page).toHaveTextContent(/Hotel 1.*Fare 1/);
    });
  }),
});

export const PartialPrerender = meta.story({
  name: 'cacheComponents sends a prerendered shell, then the rest',
  parameters: {
    recording: `${LESSON}/partial-prerender`,
    symptoms: [
      'Route segment config "revalidate" or "dynamic" is not compatible with `nextConfig.cacheComponents`',
      'How do I mix a static shell and dynamic parts on one page?',
    ],
  },
  play: replay(async (next) => {
    await next('The build fetches the hotel, and not the fare', async ({ build, originHits }) => {
      await expect(build?.routes).toMatchObject([{ type: 'Partial Prerender', revalidate: '1h' }]);
      await expect(originHits).toEqual(['GET /hotels/1']);
    });
    await next('The shell has the hotel, while the origin is silent', async (seen) => {
      await expect(seen.headers['x-nextjs-postponed']).toBe('1');
      await expect(seen.originHits).toEqual(['GET /fares/1']);
      await expect(seen.page).toHaveTextContent(/Hotel 1.*Loading…/);
    });
    await next('The fare follows, in the same response', async ({ page, requests }) => {
      await expect(requests).toMatchObject([{ isContinued: true }]);
      await expect(page).toHaveTextContent(/Hotel 1.*Fare 1/);
    });
  }),
});

export const OutsideSuspense = meta.story({
  name: 'Uncached data outside Suspense fails the build',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/outside-suspense`,
    symptoms: [
      'Uncached data was accessed outside of <Suspense>. This delays the entire page from rendering',
    ],
  },
  play: replay(async (next) => {
    await next('The build stops, and names the route', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain(
        'Route "/fare": Next.js encountered uncached or runtime data during prerendering',
      );
    });
  }),
});

export const InsideSuspense = meta.story({
  name: 'Inside Suspense, it is fetched at request time',
  parameters: { recording: `${LESSON}/inside-suspense` },
  play: replay(async (next) => {
    await next('The build passes, and fetches nothing', async ({ build, originHits }) => {
      await expect(build?.routes).toMatchObject([{ type: 'Partial Prerender' }]);
      await expect(originHits).toEqual([]);
    });
    await next('The origin moves on to version 2');
    await next('The visitor gets version 2', async ({ originHits, page }) => {
      await expect(originHits).toEqual(['GET /fares/2']);
      await expect(page).toHaveTextContent('Version 2');
    });
  }),
});

export const Lifetime = meta.story({
  name: 'cacheLife says when a page goes stale, and when it expires',
  parameters: {
    recording: `${LESSON}/lifetime`,
    symptoms: ["How long does 'use cache' keep a result?"],
  },
  play: replay(async (next) => {
    await next('The page is static, and good for a minute', async ({ build }) => {
      await expect(build?.routes).toMatchObject([{ type: 'Static', revalidate: '1m' }]);
    });
    await next('The origin moves on to version 2');
    await next('The minute runs out');
    await next('STALE: Maya gets version 1, and Next.js fetches', async (seen) => {
      await expect([seen.cache, seen.originHits]).toEqual(['STALE', ['GET /trips/1']]);
      await expect(seen.headers['cache-control']).toBe('s-maxage=60, stale-while-revalidate=3540');
      await expect(seen.page).toHaveTextContent('Version 1');
    });
    await next('HIT: Jonas gets version 2', async ({ cache, page }) => {
      await expect(cache).toBe('HIT');
      await expect(page).toHaveTextContent('Version 2');
    });
    await next('The origin moves on to version 3');
    await next('The hour runs out');
    await next('The expired page is not served: Maya waits for version 3', async (seen) => {
      await expect(seen.originHits).toEqual(['GET /trips/1']);
      await expect(seen.page).toHaveTextContent('Version 3');
    });
  }),
});

/** Checks what the cache said, whether the origin was asked, and which version was shown. */
function readFlight(
  next: Next,
  claim: string,
  { read, hits, version }: { read: string; hits: number; version: number },
): Promise<void> {
  return next(`${read}: ${claim}`, async ({ dataCache, originHits, page }) => {
    await expect([dataCache, originHits.length]).toEqual([[read], hits]);
    await expect(page).toHaveTextContent(`Version ${version}`);
  });
}

export const ArgumentsAreTheKey = meta.story({
  name: 'A cached function keeps one result for each argument',
  parameters: {
    recording: `${LESSON}/arguments`,
    symptoms: [
      'Route used `cookies()` inside "use cache". Accessing Dynamic data sources inside a cache scope is not supported',
    ],
  },
  play: replay(async (next) => {
    await readFlight(next, 'the first call fetches', { read: 'MISS', hits: 1, version: 1 });
    await next('The origin moves on to version 2');
    await readFlight(next, 'Jonas gets Maya’s result', { read: 'HIT', hits: 0, version: 1 });
    await readFlight(next, 'another id, another entry', { read: 'MISS', hits: 1, version: 1 });
    await next('The minute runs out');
    await readFlight(next, 'Maya waits for version 2', { read: 'MISS', hits: 1, version: 2 });
  }),
});

export const Tags = meta.story({
  name: 'cacheTag lets a webhook mark the result stale',
  parameters: { recording: `${LESSON}/tags` },
  play: replay(async (next) => {
    await readFlight(next, 'the first call fetches', { read: 'MISS', hits: 1, version: 1 });
    await next('The origin moves on to version 2');
    await next('The webhook itself fetches nothing', async ({ originHits, status }) => {
      await expect([status, originHits]).toEqual([200, []]);
    });
    await readFlight(next, 'version 1, once more', { read: 'STALE', hits: 1, version: 1 });
    await readFlight(next, 'version 2', { read: 'HIT', hits: 0, version: 2 });
  }),
});
