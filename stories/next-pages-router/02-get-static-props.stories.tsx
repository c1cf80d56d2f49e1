import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay } from '#replay';

const LESSON = 'next-pages-router/get-static-props';

const meta = preview.meta({
  title: 'Next Pages Router/getStaticProps',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

export const OnceAtBuild = meta.story({
  name: 'It runs once, during the build',
  parameters: {
    recording: `${LESSON}/once-at-build`,
    symptoms: [
      'My getStaticProps data never changes after I deploy, though it does in development',
      'The content only updates when I rebuild the site',
      'I edited the CMS, but the live site has the old text until I deploy again',
    ],
  },
  play: replay(async (next) => {
    await next('The build fetches the menu, once', async ({ build, originHits }) => {
      await expect(build?.routes).toEqual([{ path: '/static-props/menu', type: 'SSG' }]);
      await expect(originHits).toEqual(['GET /menus/1']);
    });
    await next('The origin moves on to version 2');
    await next('A day passes');
    for (const name of ['Maya', 'Jonas']) {
      await next(`${name} gets version 1, and nothing is fetched`, async (seen) => {
        await expect([seen.cache, seen.originHits]).toEqual(['HIT', []]);
        await expect(seen.page).toHaveTextContent('Version 1');
      });
    }
  }),
});

export const PropsNotCode = meta.story({
  name: 'The browser gets its props, but not its code',
  parameters: {
    recording: `${LESSON}/props-not-code`,
    symptoms: [
      'Error serializing a prop returned from getStaticProps. Reason: `undefined` cannot be serialized as JSON. Please use `null` or omit this value',
    ],
  },
  play: replay(async (next) => {
    await next('The HTML has the content, and the props as JSON', async ({ excerpt, page }) => {
      await expect(page).toHaveTextContent('Menu 1');
      await expect(excerpt).toContain('"title":"Menu 1"');
    });
    await next('A Link prefetches the props as a file', async ({ originHits, requests }) => {
      await expect(requests.slice(1)).toMatchObject([
        { kind: 'prefetch', path: '/_next/data/BUILD_ID/static-props/menu.json' },
      ]);
      await expect(originHits).toEqual([]);
    });
    await next('The scripts have the component, but not getStaticProps', async (seen) => {
      await expect(seen.excerpt).toBe('"Served from noon": found\n"/menus/1": not found');
      await expect(seen.originHits).toEqual([]);
      await expect(seen.page).toHaveTextContent('Menu 1');
    });
  }),
});

export const PropsLeak = meta.story({
  name: 'A prop is public, even if nothing shows it',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/whole-row`,
    symptoms: [
      'Private fields show in the page source, in __NEXT_DATA__',
      'Data for page exceeds the threshold of 128 kB',
    ],
  },
  play: replay(async (next) => {
    await next('The salary is not on the page, but it is in the HTML', async (seen) => {
      await expect(seen.page).not.toHaveTextContent('52000');
      await expect(seen.excerpt).toContain('"salary":52000');
    });
  }),
});

export const PickedFields = meta.story({
  name: 'Return only the fields that the page needs',
  parameters: { recording: `${LESSON}/picked-fields` },
  play: replay(async (next) => {
    await next('The HTML has the name and speciality only', async ({ excerpt }) => {
      await expect(excerpt).toBe('pageProps: {"chef":{"name":"Maya","speciality":"Bread"}}');
    });
  }),
});

export const NotFound = meta.story({
  name: 'notFound builds a 404',
  parameters: {
    recording: `${LESSON}/not-found`,
    symptoms: ['How do I return a 404 from getStaticProps?'],
  },
  play: replay(async (next) => {
    await next('The menu is missing, and the build still passes', async ({ build, originHits }) => {
      await expect([build?.exitCode, originHits]).toEqual([0, ['GET /menus/4']]);
    });
    await next('The page is a 404', async ({ status }) => {
      await expect(status).toBe(404);
    });
    await next('The origin gets the menu');
    await next('The 404 stays, and nothing is fetched', async ({ originHits, status }) => {
      await expect([status, originHits]).toEqual([404, []]);
    });
  }),
});

export const RedirectFailsBuild = meta.story({
  name: 'A redirect fails the build, even beside notFound',
  tags: ['myth'],
  parameters: {
    recording: `${LESSON}/both-at-build`,
    myth: {
      claim: 'Return `notFound` and `redirect` together, to send visitors on from a missing page.',
      truth: 'During the build, that is an error. On a request, the 404 wins.',
    },
  },
  play: replay(async (next) => {
    await next('The build stops at the redirect', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain(
        '`redirect` can not be returned from getStaticProps during prerendering',
      );
    });
  }),
});

export const NotFoundWins = meta.story({
  name: 'On a request, notFound hides the redirect',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/both-on-request`,
    symptoms: ['My redirect is ignored, and I get a 404'],
  },
  play: replay(async (next) => {
    await next('A 404, with no location and no warning', async ({ headers, serverLog, status }) => {
      await expect([status, headers.location, serverLog]).toEqual([404, undefined, '']);
    });
  }),
});

export const RedirectAlone = meta.story({
  name: 'Return the redirect alone',
  parameters: { recording: `${LESSON}/redirect-alone` },
  play: replay(async (next) => {
    await next('A 307 to the menu', async ({ headers, status }) => {
      await expect([status, headers.location]).toEqual([307, '/static-props/menu']);
    });
  }),
});
