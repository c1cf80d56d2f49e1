import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay } from '#replay';

const LESSON = 'next-pages-router/get-server-side-props';

const meta = preview.meta({
  title: 'Next Pages Router/getServerSideProps',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

export const EveryRequest = meta.story({
  name: 'It runs for every request',
  parameters: {
    recording: `${LESSON}/every-request`,
    symptoms: [
      'How do I get fresh data for each request in the Pages Router?',
      'Error serializing a prop returned from getServerSideProps',
    ],
  },
  play: replay(async (next) => {
    await next(
      'The build fetches nothing, and calls the page dynamic',
      async ({ build, originHits }) => {
        await expect(build?.routes).toMatchObject([{ type: 'Dynamic' }]);
        await expect(originHits).toEqual([]);
      },
    );
    await next('A request fetches the order, and no cache may keep the page', async (seen) => {
      await expect(seen.originHits).toEqual(['GET /orders/1']);
      await expect(seen.headers['cache-control']).toMatch(/private.*no-store/);
      await expect(seen.page).toHaveTextContent('Version 1');
    });
    await next('The origin moves on to version 2');
    await next('The very next request gets version 2', async ({ originHits, page }) => {
      await expect(originHits).toEqual(['GET /orders/1']);
      await expect(page).toHaveTextContent('Version 2');
    });
  }),
});

export const LinkWaits = meta.story({
  name: 'A link waits for it, on the old page',
  parameters: {
    recording: `${LESSON}/link-waits`,
    symptoms: [
      'Clicking a link hangs on the old page while getServerSideProps runs',
      'getServerSideProps makes every page transition slow',
    ],
  },
  play: replay(async (next) => {
    await next('The link is on screen, and its data is not prefetched', async (seen) => {
      await expect(seen.page).toHaveTextContent('Your order');
      await expect(seen.originHits).toEqual([]);
    });
    await next('The server is fetching, and the page has not changed', async (seen) => {
      await expect([seen.status, seen.originHits]).toEqual([undefined, ['GET /orders/1']]);
      await expect(seen.url).toBe('/server-side-props');
      await expect(seen.page).toHaveTextContent('Shop');
    });
    await next('The props arrive as JSON, and the order appears', async ({ body, page }) => {
      await expect(JSON.parse(body ?? '')).toMatchObject({ pageProps: { order: { id: 1 } } });
      await expect(page).toHaveTextContent('Order 1');
    });
  }),
});

export const ReadsTheRequest = meta.story({
  name: 'It can read the query, cookies and headers',
  parameters: {
    recording: `${LESSON}/request`,
    symptoms: ['How do I read cookies or the query in getServerSideProps?'],
  },
  play: replay(async (next) => {
    await next('All three are in Maya’s HTML', async ({ page }) => {
      await expect(page).toHaveTextContent(/“lamp”.*Currency: EUR.*Language: de/);
    });
    await next('Jonas gets his first term, and the default currency', async ({ page }) => {
      await expect(page).toHaveTextContent(/“desk”.*Currency: USD.*Language: sv/);
    });
  }),
});

export const RedirectToLogin = meta.story({
  name: 'redirect sends a stranger to the login page',
  parameters: {
    recording: `${LESSON}/redirect`,
    symptoms: ['How do I protect a page in the Pages Router, with no flash before the redirect?'],
  },
  play: replay(async (next) => {
    const toLogin = [307, '/login?next=%2Fserver-side-props%2Faccount'];
    await next('With no cookie, the answer is a 307', async ({ headers, status }) => {
      await expect([status, headers.location]).toEqual(toLogin);
    });
    await next('Having a cookie is not enough', async ({ headers, status }) => {
      await expect([status, headers.location]).toEqual(toLogin);
    });
    await next('A real session gets the page', async ({ page, status }) => {
      await expect(status).toBe(200);
      await expect(page).toHaveTextContent('Maya’s account');
    });
  }),
});

export const NotFound = meta.story({
  name: 'notFound answers 404, for this request only',
  parameters: { recording: `${LESSON}/not-found` },
  play: replay(async (next) => {
    await next('The origin has no invoice 4: 404', async ({ cache, originHits, status }) => {
      await expect([status, cache, originHits]).toEqual([404, 'HIT', ['GET /invoices/4']]);
    });
    await next('Now it has one');
    await next('The 404 was not kept', async ({ page, status }) => {
      await expect(status).toBe(200);
      await expect(page).toHaveTextContent('Invoice 4');
    });
    await next('The origin goes down');
    await next('A throw is a 500, and its message stays on the server', async (seen) => {
      await expect(seen.status).toBe(500);
      await expect(seen.serverLog).toContain('The API answered 503');
      await expect(seen.page).not.toHaveTextContent('503');
    });
  }),
});

export const CacheControl = meta.story({
  name: 'Cache-Control is for a CDN: Next.js still runs every time',
  parameters: {
    recording: `${LESSON}/cache-control`,
    symptoms: ['I set Cache-Control with s-maxage, and the server still runs every time'],
  },
  play: replay(async (next) => {
    await next('The header replaces the default', async ({ headers }) => {
      await expect(headers['cache-control']).toBe('public, s-maxage=60');
    });
    await next('The origin moves on to version 2');
    await next('With no CDN in front, the page is made again', async (seen) => {
      await expect([seen.cache, seen.originHits]).toEqual([undefined, ['GET /shipments/1']]);
      await expect(seen.page).toHaveTextContent('Version 2');
    });
  }),
});
