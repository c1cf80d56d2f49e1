import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay, type Next } from '#replay';

const LESSON = 'next-app-router/fetching-on-the-server';

const meta = preview.meta({
  title: 'Next App Router/Fetching on the server',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

export const AsyncPage = meta.story({
  name: 'An async page sends its data in the HTML',
  parameters: {
    recording: `${LESSON}/async-page`,
    symptoms: [
      '"getServerSideProps" is not supported in app/',
      'How do I fetch data in the App Router?',
      'My page fetches in useEffect, so its data is missing from the HTML',
    ],
  },
  play: replay(async (next) => {
    await next('With no script run, the artist is there', async ({ originHits, page }) => {
      await expect(originHits).toEqual(['GET /artists/1']);
      await expect(page).toHaveTextContent('Artist 1');
    });
    await next('A browser asks for the document, and for no data', async (seen) => {
      await expect(seen.requests).toMatchObject([{ kind: 'document' }]);
      await expect(seen.originHits).toEqual(['GET /artists/1']);
      await expect(seen.page).toHaveTextContent('Artist 1');
    });
  }),
});

export const RelativeUrl = meta.story({
  name: 'A relative URL fails on the server',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/relative-url`,
    symptoms: [
      "fetch('/api/…') works in the browser, and fails in a server component with ERR_INVALID_URL",
      'fetch failed with ECONNREFUSED on localhost during the build',
    ],
  },
  play: replay(async (next) => {
    await next('The route handler works', async ({ body }) => {
      await expect(body).toContain('Baking bread');
    });
    await next('The page that fetches it does not', async ({ serverLog, status }) => {
      await expect(status).toBe(500);
      await expect(serverLog).toContain('TypeError: Failed to parse URL from /');
    });
  }),
});

export const DirectQuery = meta.story({
  name: 'The page queries the database itself',
  parameters: {
    recording: `${LESSON}/database`,
    symptoms: ['Do I need an API route to read my database?'],
  },
  play: replay(async (next) => {
    await next('Three rows from SQLite, with no API in between', async (seen) => {
      await expect([seen.status, seen.originHits]).toEqual([200, []]);
      await expect(seen.inPage.getAllByRole('listitem')).toHaveLength(3);
      await expect(seen.page).toHaveTextContent('Baking bread');
    });
  }),
});

function expectAlbumAndConcert(next: Next): Promise<void> {
  return next('With both answers in, the page is sent', async ({ page }) => {
    await expect(page).toHaveTextContent(/Album 1.*Concert 1/);
  });
}

export const Sequential = meta.story({
  name: 'One await after another makes a waterfall',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/sequential`,
    symptoms: ['My async page is slow because it awaits several fetches in a row'],
  },
  play: replay(async (next) => {
    await next('Only the album is asked for', async ({ originHits }) => {
      await expect(originHits).toEqual(['GET /albums/1']);
    });
    await next('The wait for the concert starts only now', async ({ originHits, page }) => {
      await expect([originHits, page]).toEqual([['GET /concerts/1'], null]);
    });
    await expectAlbumAndConcert(next);
  }),
});

export const Parallel = meta.story({
  name: 'Promise.all starts both at once',
  parameters: { recording: `${LESSON}/parallel` },
  play: replay(async (next) => {
    await next('Both are asked for before either has answered', async ({ originHits }) => {
      await expect(originHits).toEqual(['GET /albums/1', 'GET /concerts/1']);
    });
    await next('The page waits for the slower one', async ({ originHits, page }) => {
      await expect([originHits, page]).toEqual([[], null]);
    });
    await expectAlbumAndConcert(next);
  }),
});

export const LayoutBlocks = meta.story({
  name: 'A layout’s fetch holds back the whole page',
  tags: ['pitfall'],
  parameters: {
    recording: `${LESSON}/layout-blocks`,
    symptoms: ['A fetch in the layout blocks every page'],
  },
  play: replay(async (next) => {
    await next('Layout and page fetch together, and no loading state is sent', async (seen) => {
      await expect(seen.originHits).toEqual(['GET /albums/1', 'GET /tracks/1']);
      await expect([seen.status, seen.page]).toEqual([undefined, null]);
    });
    await next('The page has its data, and still nothing is sent', async ({ page, status }) => {
      await expect([status, page]).toEqual([undefined, null]);
    });
    await next('Everything comes at once', async ({ page }) => {
      await expect(page).toHaveTextContent(/Track 1.*Album 1/);
    });
  }),
});

export const LayoutStreams = meta.story({
  name: 'Inside Suspense, it holds back only itself',
  parameters: { recording: `${LESSON}/layout-streams` },
  play: replay(async (next) => {
    await next('Both loading states show at once', async ({ page }) => {
      await expect(page).toHaveTextContent(/Tuning in….*Loading…/);
    });
    await next('The album shows while the layout still waits', async ({ page }) => {
      await expect(page).toHaveTextContent(/Tuning in….*Album 1/);
    });
    await next('The track fills its place', async ({ page }) => {
      await expect(page).toHaveTextContent(/Track 1.*Album 1/);
    });
  }),
});

const HANDLER_ERROR = 'Event handlers cannot be passed to Client Component props';

export const OnClickFails = meta.story({
  name: 'onClick in a Server Component fails the build, or the request',
  tags: ['pitfall', 'myth'],
  parameters: {
    recording: `${LESSON}/on-click`,
    myth: {
      claim: 'A Server Component can take `onClick`.',
      truth: 'A static page fails the build. A dynamic one builds, then answers 500.',
    },
  },
  play: replay(async (next) => {
    await next('Static: the build renders the page, and fails', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain(HANDLER_ERROR);
    });
    await next('Dynamic: the build passes', async ({ build }) => {
      await expect(build).toMatchObject({ exitCode: 0, routes: [{ type: 'Dynamic' }] });
    });
    await next('The visitor gets the error instead', async ({ serverLog, status }) => {
      await expect(status).toBe(500);
      await expect(serverLog).toContain(HANDLER_ERROR);
    });
  }),
});

export const ClientButton = meta.story({
  name: 'Only the button is a Client Component',
  parameters: { recording: `${LESSON}/client-button` },
  play: replay(async (next) => {
    await next('The page still fetches on the server', async ({ originHits, requests }) => {
      await expect(requests).toMatchObject([{ kind: 'document', status: 200 }]);
      await expect(originHits).toEqual(['GET /songs/1']);
    });
    await next('The handler runs in the browser', async ({ browserLog, serverLog }) => {
      await expect([browserLog, serverLog]).toEqual(['Liked', '']);
    });
  }),
});

export const ServerOnly = meta.story({
  name: 'server-only keeps a module out of the browser',
  parameters: {
    recording: `${LESSON}/server-only`,
    symptoms: [
      "Module not found: Can't resolve 'fs'",
      'How do I keep an API key or database code out of the client bundle?',
      'My secret or my database client ends up imported in the browser',
    ],
  },
  play: replay(async (next) => {
    await next('The build fails, and names the file that imports it', async ({ build }) => {
      await expect(build?.exitCode).toBe(1);
      await expect(build?.error).toContain(
        "'server-only' cannot be imported from a Client Component module",
      );
      await expect(build?.error).toContain('app/page.tsx [Client Component Browser]');
    });
  }),
});

const handOver = replay(async (next) => {
  await next('The playlist is in the HTML', async ({ page }) => {
    await expect(page).toHaveTextContent('Playlist 1');
  });
  await next('The browser does not fetch it again', async ({ page, requests }) => {
    await expect(requests).toMatchObject([{ kind: 'document' }]);
    await expect(page).toHaveTextContent('Version 1');
  });
  await next('The origin moves on to version 2');
  await next('From here on, the browser fetches', async ({ page, requests }) => {
    await expect(requests).toMatchObject([{ kind: 'fetch', status: 200 }]);
    await expect(page).toHaveTextContent('Version 2');
  });
});

export const SwrFallback = meta.story({
  name: 'SWR takes over from the server’s data',
  parameters: {
    recording: `${LESSON}/swr`,
    symptoms: ['How do I hand server data to SWR or React Query as initial data?'],
  },
  play: handOver,
});

export const QueryHydration = meta.story({
  name: 'TanStack Query takes over from the server’s cache',
  parameters: { recording: `${LESSON}/tanstack-query` },
  play: handOver,
});
