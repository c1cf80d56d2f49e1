import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright';
import type { StoryIndex } from 'storybook/internal/types';
import { listen, serveFolder } from '../../src/cli/site-server.ts';
import { launchOptions } from '../browser/launch-options.ts';
import type { Site } from './sites.ts';

export const ORDINARY_STORY = 'jsx-conditional-rendering--ternary';
export const ORDINARY_PAGE = 'jsx-conditional-rendering--docs';

/** Serves a site as the `proven-react` command does, and opens a browser for it. */
export async function withSite<T>(
  { folder }: Site,
  work: (browser: Browser, url: string) => Promise<T>,
): Promise<T> {
  const { server, url } = await listen(serveFolder(folder), { host: '127.0.0.1', port: 0 });
  // As a reader's browser does.
  const browser = await chromium.launch(await launchOptions({ optimises: true }));
  try {
    return await work(browser, url);
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
}

export function idsOf({ folder }: Site, type: 'story' | 'docs'): string[] {
  const index: StoryIndex = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
  return Object.values(index.entries).flatMap((entry) => (entry.type === type ? entry.id : []));
}

/** Resolves when the page has drawn every demo and its source, or the stock button. */
async function usable(page: Page, id: string): Promise<void> {
  await page.waitForFunction(
    (id) =>
      document.querySelector('#stock') ??
      (document.querySelector(`[data-page="${id}"] h1`) &&
        !document.querySelector('.frame:not(:has(.source):has(.demo-root))')),
    id,
  );
}

export async function loadPage(page: Page, url: string, id: string): Promise<void> {
  await page.goto(`${url}iframe.html?id=${id}&viewMode=docs`, { waitUntil: 'commit' });
  await usable(page, id);
}

/** Resolves when the story has played and its accessibility check is over. */
export async function loadStory(page: Page, url: string, id: string, globals = ''): Promise<void> {
  await page.goto(`${url}iframe.html?id=${id}&globals=${globals}`, { waitUntil: 'commit' });
  await page.waitForFunction("window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'");
}

/** Moves to another page as the sidebar does, with no page load. */
export async function switchTo(page: Page, id: string): Promise<void> {
  const selection = JSON.stringify({ storyId: id, viewMode: 'docs' });
  await page.evaluate(`__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', ${selection})`);
  await usable(page, id);
}
