// Each test fails when a patch is no longer needed. See "Patches" in docs/upgrading.md.
import { expect, test } from '../support/fixtures.ts';
import { openPage } from '../support/lesson-page.ts';

test('Storybook still pushes an address twice, after a link with a #hash', async ({ page }) => {
  await page.addInitScript(() => {
    let patched = history.pushState.bind(history);
    Object.defineProperty(history, 'pushState', {
      set: (pushState) => (patched = pushState),
      get() {
        const push = patched;
        return (state, unused, url) => {
          window.hasRepeated ||= new URL(url, location.href).href === location.href;
          push(state, unused, url);
        };
      },
    });
  });
  await page.goto('./?path=/docs/start-myths--docs');
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.locator('.myth-card a').first().click();
  await expect(preview.locator('.frame .source').first()).toBeVisible();

  const advice = 'Remove the patch of history.pushState from .storybook/manager.ts';
  await expect.poll(() => page.evaluate(() => window.hasRepeated), advice).toBe(true);
});

test('MSW still ignores the result of updating its worker', async ({ page, context }) => {
  const first = await context.newPage();
  await openPage(first, 'start-welcome--docs');
  await page.addInitScript(() => {
    window.handlers = 0;
    const handle = (resolve) => Promise.resolve(window.handlers++).then(resolve);
    ServiceWorkerRegistration.prototype.update = () => ({ then: handle, catch: () => handle() });
  });
  await openPage(page, 'start-welcome--docs');

  // The one handler is the patch's own.
  const advice = 'Remove ignoreFailedUpdates from mocks/worker.ts';
  expect(await page.evaluate(() => window.handlers), advice).toBe(1);
});

test('Storybook still reloads when a story is removed as it plays', async ({ page }) => {
  await page.goto('iframe.html?id=start-welcome--three-updates');
  await page.waitForFunction(
    () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
  );

  const reloading = page.waitForEvent('load');
  await page.evaluate(() => {
    const render = window.__STORYBOOK_PREVIEW__.currentRender;
    render.story.playFunction = () => {
      setTimeout(() => render.teardown());
      return new Promise(() => {});
    };
    void render.remount();
  });
  const advice = "src/lesson/frame/story-run.ts can give way to Storybook's Story block";
  await expect(reloading, advice).resolves.toBe(page);
});
