import { test as base, expect, type Page } from '@playwright/test';
import { forgiveMediaEmulation } from './firefox.ts';
import { collectProblems } from './problems.ts';
import { SharedTabs } from './shared-tabs.ts';

interface Fixtures {
  preview: Page;
  pagePreview: Page;
  warmTab: Page;
}

interface WorkerFixtures {
  previewGlobals: object;
  shared: SharedTabs;
}

/** Playwright's `test`, where any problem on the site fails the test during which it happens. */
export const test = base.extend<Fixtures, WorkerFixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern
  baseURL: async ({}, provide) => provide(process.env.SITE_URL),

  browser: [
    async ({ browser, browserName }, provide) => {
      if (browserName === 'firefox') forgiveMediaEmulation(browser);
      await provide(browser);
    },
    { scope: 'worker' },
  ],

  context: async ({ context }, provide) => {
    const problems = collectProblems(context);
    await provide(context);
    expect(problems).toEqual([]);
  },

  previewGlobals: [{}, { scope: 'worker', option: true }],
  shared: [
    async ({ browser, previewGlobals }, provide) => {
      const context = await browser.newContext({ viewport: { width: 860, height: 900 } });
      await provide(new SharedTabs(context, previewGlobals));
      await context.close();
    },
    { scope: 'worker' },
  ],

  /**
   * A tab for page loads. Its browser has the site's files, and their compiled code, already.
   * Take `page` to add an init script, to emulate media, or to watch downloads or the service worker.
   */
  warmTab: async ({ shared, browserName }, provide) => {
    const page = await shared.tabForLoads();
    await page.setViewportSize({ width: 1280, height: 720 });
    await provide(page);
    // Leaving the page ends its demos, and a file keeps the tab's process.
    await page.goto(`${process.env.SITE_URL}favicon.svg`);
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    // Chromium is slow to free the pages that a tab has left, which adds up to gigabytes.
    if (browserName === 'chromium') await page.requestGC();
    expect(shared.problems.splice(0)).toEqual([]);
  },

  /** An open preview, in which to play a story. */
  preview: async ({ shared }, provide) => {
    await provide(await shared.previewFor(1));
    expect(shared.problems.splice(0)).toEqual([]);
  },

  /** The same, in which to switch to a page. */
  pagePreview: async ({ shared }, provide) => {
    const page = await shared.previewFor(10);
    await page.setViewportSize({ width: 1280, height: 720 });
    await provide(page);
    expect(shared.problems.splice(0)).toEqual([]);
  },
});

export { expect };
