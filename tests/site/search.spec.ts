import type { FrameLocator, Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { openPage } from '../support/lesson-page.ts';

const ID = 'start-find-your-bug--docs';
const PASTE = `Uncaught Error: Rendered fewer hooks than expected. This may be caused by an accidental early return statement.
    at finishRenderingHooks (react-dom_client.js?v=9a1:4301:17)
    at InvoiceTable (http://localhost:5173/src/InvoiceTable.tsx:23:19)
    at Suspense
    at App`;

const results = (page: Page | FrameLocator) => page.getByRole('list', { name: 'Results' });

async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('a pasted error leads to its demo, and is still there after Back', async ({
  warmTab: page,
}) => {
  await page.goto('./');
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.getByRole('link', { name: 'find your bug', exact: true }).click();
  await preview.getByRole('searchbox').click();
  await paste(page, PASTE);

  await results(preview).getByRole('link').first().click();
  await expect(page).toHaveURL(/effects-custom-hooks--docs#hook-in-loop$/);
  await expect(preview.locator('#hook-in-loop')).toBeInViewport();

  await page.goBack();
  await expect(preview.getByRole('searchbox')).toHaveValue(/^Uncaught Error: Rendered.*at App$/);
  await expect(results(preview).getByRole('link').first()).toContainText('Custom hooks');
});

test('the keyboard goes from a common symptom to its demo', async ({ warmTab: page }) => {
  await openPage(page, ID);
  await page.getByRole('searchbox').press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('searchbox')).toHaveValue('State is one step behind');
  await expect(results(page)).toBeVisible();

  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/state-updating-state--docs#one-step-behind$/);
});

test('it says what a number means, and when nothing matches', async ({ warmTab: page }) => {
  await openPage(page, ID);
  for (const [query, said] of [
    ['https://react.dev/errors/185', 'Maximum update depth exceeded'],
    ['Minified React error #9999', 'not one that this site knows'],
    ['qzxwv', 'No lesson matches'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(page.getByRole('status')).toContainText(said);
  }
  await expect(results(page)).toHaveCount(0);
});

test('markup stays text, a huge paste is cut with a notice, and it fits a phone', async ({
  warmTab: page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openPage(page, ID);
  await page.getByRole('searchbox').click();
  await paste(page, `<img src=x onerror="console.error(1)">\n${PASTE.repeat(5000)}`);

  await expect(page.getByRole('status')).toContainText('Only the first 10,000 characters');
  await expect(results(page).getByRole('link').first()).toContainText('Custom hooks');
  await expect(page.locator('.lesson img')).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('no other page downloads the text of the lessons', async ({ page }) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (each) => each.url().endsWith('.js') && scripts.push(each.text()));
  const hasLoadedIt = async () =>
    (await Promise.all(scripts.splice(0))).some((code) => code.includes('A stray 0 appears on'));

  await openPage(page, 'start-welcome--docs');
  expect(await hasLoadedIt()).toBe(false);
  await openPage(page, ID);
  expect(await hasLoadedIt()).toBe(true);
});
