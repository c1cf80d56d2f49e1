import type { FrameLocator, Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { expectProofToPass, frameOf, openPage, press } from '../support/lesson-page.ts';

const LESSON = 'fetching-fetching-in-an-effect--docs';
const STORY = 'fetching-fetching-in-an-effect--loading-then-data';

const previewOf = (page: Page) => page.frameLocator('#storybook-preview-iframe');
const demoIn = (where: Page | FrameLocator) => where.locator(`[data-story="${STORY}"]`);
const titleOf = (page: Page) => previewOf(page).locator('.lesson > header h1');

/** The demo has its data by itself, and passes its proof. */
async function expectFetchingToWork(where: Page | FrameLocator) {
  await expect(demoIn(where).locator('.demo-root')).toContainText('Maya Okafor');
  await expectProofToPass(demoIn(where));
}

test('demos fetch after a hard reload, which bypasses the service worker', async ({ page }) => {
  await page.goto(`./?path=/docs/${LESSON}`);
  await expectFetchingToWork(previewOf(page));

  const devTools = await page.context().newCDPSession(page);
  await Promise.all([
    page.waitForEvent('load'),
    devTools.send('Page.reload', { ignoreCache: true }),
  ]);
  await expectFetchingToWork(previewOf(page));
});

test('demos fetch after the browser has stopped the service worker', async ({ page }) => {
  await openPage(page, LESSON);
  await expectFetchingToWork(page);

  const devTools = await page.context().newCDPSession(page);
  await devTools.send('ServiceWorker.enable');
  await devTools.send('ServiceWorker.stopAllWorkers');
  await press(demoIn(page), 'Reset');
  await expectFetchingToWork(page);
});

test('two tabs fetch side by side, and one outlives the other', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([openPage(page, LESSON), openPage(other, LESSON)]);
  await Promise.all([expectFetchingToWork(page), expectFetchingToWork(other)]);

  await other.close({ runBeforeUnload: true });
  await press(demoIn(page), 'Reset');
  await expectFetchingToWork(page);
});

test('demos fetch when the last page unregisters the service worker late', async ({ page }) => {
  const last = await page.context().newPage();
  await openPage(last, LESSON);
  await expectFetchingToWork(last);
  await page.addInitScript(() => {
    const { getRegistrations } = ServiceWorkerContainer.prototype;
    ServiceWorkerContainer.prototype.getRegistrations = async function () {
      const found = await getRegistrations.call(this);
      await Promise.all(found.map((registration) => registration.unregister()));
      return found;
    };
  });
  await openPage(page, LESSON);
  await expectFetchingToWork(page);
});

test('demos fetch when an unregistered service worker still holds another tab', async ({
  page,
}) => {
  const other = await page.context().newPage();
  await openPage(other, LESSON);
  await other.evaluate(async () => (await navigator.serviceWorker.ready).unregister());
  await openPage(page, LESSON);
  await expectFetchingToWork(page);
});

const WITHOUT_SERVICE_WORKERS = {
  'are blocked': () => {
    const refuse = () => Promise.reject(new DOMException('Denied.', 'SecurityError'));
    Object.assign(ServiceWorkerContainer.prototype, { register: refuse, getRegistrations: refuse });
  },
  // What a browser takes away from a site that is on plain HTTP and not on this machine.
  'need HTTPS': () => {
    delete Navigator.prototype.serviceWorker;
    delete Navigator.prototype.clipboard;
    delete Crypto.prototype.randomUUID;
  },
};

for (const [why, script] of Object.entries(WITHOUT_SERVICE_WORKERS)) {
  test(`demos fetch where service workers ${why}`, async ({ page, context }) => {
    await page.addInitScript(script);
    await openPage(page, LESSON);
    await expectFetchingToWork(page);
    await expectProofToPass(frameOf(page, 'fetching-fetching-in-an-effect--failures'));

    await openPage(page, 'fetching-race-conditions--docs');
    await expectProofToPass(frameOf(page, 'fetching-race-conditions--abort'));

    await openPage(page, 'fetching-live-data--docs');
    await expectProofToPass(frameOf(page, 'fetching-live-data--reconnect'));
    expect(context.serviceWorkers()).toEqual([]);
  });
}

test('elsewhere, it is the service worker that answers', async ({ page }) => {
  const response = page.waitForResponse('**/api/users');
  await openPage(page, LESSON);
  expect((await response).fromServiceWorker()).toBe(true);
});

test('Back and Forward work after leaving in the middle of a proof', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto(`./?path=/docs/${LESSON}#loading-then-data`);
  const demo = demoIn(previewOf(page));
  await press(demo, 'Run the proof');
  await expect(demo.locator('.proof__step[data-status=running]')).toBeVisible();
  await previewOf(page)
    .getByRole('link', { name: /^Next · / })
    .dispatchEvent('click');
  await expect(titleOf(page)).toHaveText('Race conditions');

  await page.goBack();
  await expect(titleOf(page)).toHaveText('Fetching in an effect');
  await expect(demo.getByText('pending').first()).toBeVisible();
  await page.goForward();
  await expect(titleOf(page)).toHaveText('Race conditions');
  await page.goBack();
  await expectFetchingToWork(previewOf(page));
});

test('pressing Reset and Run the proof over and over leaves a demo that works', async ({
  warmTab: page,
}) => {
  await openPage(page, LESSON);
  await demoIn(page).evaluate(async (frame) => {
    const [prove, reset] = frame.querySelectorAll<HTMLElement>('.frame__bar button');
    for (let count = 0; count < 30; count++) {
      (count % 3 === 2 ? reset : prove).click();
      if (count % 2) await new Promise((resolve) => setTimeout(resolve, count));
    }
  });
  await expectFetchingToWork(page);
  await expect(demoIn(page).locator('.demo-root')).toHaveCount(1);
});

test('markup, right-to-left text and one very long word stay text, inside the demo', async ({
  warmTab: page,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await openPage(page, 'forms-actions--docs');
  const demo = frameOf(page, 'forms-actions--form-action').locator('.demo-root');
  const text = `<b>שלום</b> ${'W'.repeat(300)}`;
  await demo.getByRole('textbox').fill(text);
  await page.keyboard.press('Enter');
  await expect(demo.getByRole('listitem').last()).toHaveText(text);
  expect(await demo.evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
});

test('the keyboard alone runs a proof, on a page zoomed to 200%', async ({ warmTab: page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await openPage(page, LESSON);
  const prove = demoIn(page).getByRole('button', { name: 'Run the proof' });
  const hasFocus = () => prove.evaluate((button) => button === document.activeElement);
  for (let tabs = 0; tabs < 10 && !(await hasFocus()); tabs++) await page.keyboard.press('Tab');

  await page.keyboard.press('Enter');
  await expect(demoIn(page).locator('.frame__verdict')).toHaveText('Proof passed');
  await expect(prove).toBeFocused();
  await expect(prove).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
});
