import { test as base, expect, type Page } from '@playwright/test';
import { collectProblems } from './problems.ts';
import { openPreview } from './story-player.ts';

interface WorkerFixtures {
  previewGlobals: object;
  shared: { page: Page; problems: string[] };
}

/** Playwright's `test`, where any problem on the site fails the test during which it happens. */
export const test = base.extend<{ preview: Page; warmTab: Page }, WorkerFixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from this pattern
  baseURL: async ({}, provide) => provide(process.env.SITE_URL),

  context: async ({ context }, provide) => {
    const problems = collectProblems(context);
    await provide(context);
    expect(problems).toEqual([]);
  },

  previewGlobals: [{}, { scope: 'worker', option: true }],
  shared: [
    async ({ browser, previewGlobals }, provide) => {
      const context = await browser.newContext({ viewport: { width: 860, height: 900 } });
      const problems = collectProblems(context);
      const page = await context.newPage();
      await openPreview(page, previewGlobals);
      await provide({ page, problems });
      await context.close();
    },
    { scope: 'worker' },
  ],

  /**
   * A tab for page loads. Its browser has the site's files, and their compiled code, already.
   * Take `page` to add an init script, or to watch downloads or the service worker.
   */
  warmTab: async ({ shared }, provide) => {
    const context = shared.page.context();
    const page = context.pages()[1] ?? (await context.newPage());
    await page.setViewportSize({ width: 1280, height: 720 });
    await provide(page);
    // Leaving the page ends its demos, and a file keeps the tab's process.
    await page.goto(`${process.env.SITE_URL}favicon.svg`);
    await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    // Chromium is slow to free the pages that a tab has left, which adds up to gigabytes.
    await page.requestGC();
    expect(shared.problems.splice(0)).toEqual([]);
  },

  /** One preview that all of a worker's tests share. */
  preview: async ({ shared }, provide) => {
    await provide(shared.page);
    expect(shared.problems.splice(0)).toEqual([]);
  },
});

export { expect };
