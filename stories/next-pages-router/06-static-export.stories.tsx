import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay } from '#replay';

const LESSON = 'next-pages-router/static-export';

const meta = preview.meta({
  title: 'Next Pages Router/Static export',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

const GUIDE_PAGES = ['guides/1.html', 'guides/2.html', 'guides/3.html'];

export const WritesFiles = meta.story({
  name: 'The build writes every page to a file',
  parameters: {
    recording: `${LESSON}/files`,
    symptoms: [
      'How do I host Next.js on GitHub Pages, S3 or another host with no server?',
      'There is no out folder after the build',
    ],
  },
  play: replay(async (next) => {
    await next(
      'Each page is fetched for, and written as HTML and JSON',
      async ({ build, originHits }) => {
        await expect(build?.files?.filter((file) => file.endsWith('.html'))).toEqual([
          '404.html',
          ...GUIDE_PAGES,
          'index.html',
          'manual.html',
        ]);
        await expect(build?.files).toContain('_next/data/BUILD_ID/guides/1.json');
        await expect(originHits).toContain('GET /guides/1');
      },
    );
  }),
});

export const NextExportIsGone = meta.story({
  name: 'The next export command is gone',
  tags: ['myth'],
  parameters: {
    recording: `${LESSON}/next-export`,
    myth: {
      claim: 'Export a site with `next export`.',
      truth: "The command was removed. Set `output: 'export'` and run `next build`.",
    },
  },
  play: replay(async (next) => {
    await next('The command fails, and names the setting', async ({ build }) => {
      await expect([build?.command, build?.exitCode]).toEqual(['next export', 1]);
      await expect(build?.error).toContain("has been removed in favor of 'output: export'");
    });
  }),
});

export const NextStartRefuses = meta.story({
  name: 'next start will not serve an export',
  parameters: { recording: `${LESSON}/next-start` },
  play: replay(async (next) => {
    await next('The build succeeds', async ({ build }) => {
      await expect(build?.exitCode).toBe(0);
    });
    await next('The server refuses to start', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain('"next start" does not work with "output: export"');
    });
  }),
});

export const ServerSidePropsRefused = meta.story({
  name: 'getServerSideProps fails the build',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/server-side-props`,
    symptoms: [
      'Page is missing "generateStaticParams()" so it cannot be used with "output: export" config',
      "Image Optimization using the default loader is not compatible with `{ output: 'export' }`",
      'Server features stop working when I export the site as static HTML files',
    ],
  },
  play: replay(async (next) => {
    await next('The build stops at that page', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain('pages with `getServerSideProps` can not be exported');
    });
  }),
});

export const StaticPropsExported = meta.story({
  name: 'getStaticProps fetches during the build',
  parameters: { recording: `${LESSON}/static-props` },
  play: replay(async (next) => {
    await next('The build fetches once, and writes the page', async ({ build, originHits }) => {
      await expect([build?.exitCode, originHits]).toEqual([0, ['GET /manuals/1']]);
      await expect(build?.files).toContain('manual.html');
    });
  }),
});

export const RevalidateRefused = meta.story({
  name: 'revalidate fails the build too',
  parameters: { recording: `${LESSON}/revalidate` },
  play: replay(async (next) => {
    await next('The build stops at that page', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain('ISR cannot be used with "output: export"');
    });
  }),
});

export const ApiRouteLeftOut = meta.story({
  name: 'An API route builds, and is left out',
  parameters: {
    recording: `${LESSON}/api-route`,
    symptoms: ['My API routes give 404 on the exported site'],
  },
  play: replay(async (next) => {
    await next('The route is in the table, and in none of the files', async ({ build }) => {
      await expect(build).toMatchObject({ exitCode: 0, routes: [{ path: '/api/health' }] });
      await expect(build?.files).toContain('index.html');
      await expect(build?.files?.join()).not.toContain('health');
    });
  }),
});

export const FallbackIgnored = meta.story({
  name: 'A blocking fallback builds, and does nothing',
  parameters: { recording: `${LESSON}/fallback` },
  play: replay(async (next) => {
    await next('The build succeeds, with a page for the listed paths only', async ({ build }) => {
      await expect(build?.exitCode).toBe(0);
      await expect(build?.files?.filter((file) => file.startsWith('guides'))).toEqual(GUIDE_PAGES);
    });
  }),
});
