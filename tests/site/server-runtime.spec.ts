import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { frameOf, openPage, press, switchToPage } from '../support/lesson-page.ts';
import { SITE_FOLDER } from '../support/site-index.ts';

const button = (frame, name) => frame.getByRole('button', { name, exact: true });

/** From now on, each server that starts runs `code` at the end of `file`. */
function plant(page, file, code) {
  return page.evaluate(
    ([file, code]) => {
      const post = (window.realPostMessage ??= Worker.prototype.postMessage);
      Worker.prototype.postMessage = function (message) {
        const copy = structuredClone(message);
        if (copy.program?.[file]) copy.program[file].body += `\n${code}`;
        post.call(this, copy);
      };
    },
    [file, code],
  );
}

test('the server runtime loads only on Server pages', async ({ page, context }) => {
  const assets = join(SITE_FOLDER, 'assets');
  const runtime = readdirSync(assets).filter((file) =>
    /api\.invalid|demo server|Reload paused/.test(readFileSync(join(assets, file), 'utf8')),
  );
  const loaded = new Set();
  context.on('request', (request) => loaded.add(basename(request.url())));

  await openPage(page, 'start-welcome--docs');
  await openPage(page, 'patterns-suspense--docs');
  expect(runtime.filter((file) => loaded.has(file))).toEqual([]);
  expect(page.workers()).toEqual([]);

  await openPage(page, 'server-streaming--docs');
  await openPage(page, 'server-server-functions--docs');
  expect(runtime.length).toBeGreaterThan(2);
  expect(runtime.filter((file) => !loaded.has(file))).toEqual([]);
});

test('a worker ends with its demo', async ({ page }) => {
  await openPage(page, 'server-server-functions--docs');
  const demos = await page.locator('.frame').count();
  await expect.poll(() => page.workers().length).toBe(demos);

  const before = page.workers();
  await press(page.locator('.frame').first(), 'Reset');
  const count = (isOld) => page.workers().filter((each) => before.includes(each) === isOld).length;
  await expect.poll(() => [count(true), count(false)]).toEqual([demos - 1, 1]);

  await switchToPage(page, 'start-welcome--docs');
  await expect.poll(() => page.workers()).toEqual([]);
});

for (const [fault, code, message] of [
  ['throws', 'exports.Blog = () => { throw new Error("No flour") };', 'Error: No flour'],
  ['never settles', 'exports.Blog = () => new Promise(() => {});', 'made no progress'],
  ['loops', 'exports.Blog = () => { for (;;) console.log("Again"); };', 'made no progress'],
]) {
  test(`a server example that ${fault} says so in its frame, and Reset recovers`, async ({
    warmTab: page,
  }) => {
    await openPage(page, 'server-streaming--docs');
    const frame = frameOf(page, 'server-streaming--with-boundary');
    await expect(frame.locator('.tab li')).toHaveCount(2);

    await plant(page, 'Blog.tsx', code);
    await press(frame, 'Reset');
    await expect(frame.locator('.tab').getByRole('alert')).toContainText(message);
    // Another demo's requests have been held for longer than that, which is no hang.
    await expect(page.locator('.tab__failure')).toHaveCount(1);
    const held = frameOf(page, 'server-streaming--out-of-order');
    await button(held, 'Release GET /api/users/1').click();
    await expect(held.locator('.tab').getByText('Maya Okafor')).toBeVisible();

    await plant(page, 'Blog.tsx', '');
    await press(frame, 'Reset');
    await expect(frame.locator('.tab').getByText('A starter in five days')).toBeVisible();
    await expect(page.locator('.tab__failure')).toHaveCount(0);
  });
}

test('the reader steps through one stream while another has the same ids', async ({
  warmTab: page,
}) => {
  await openPage(page, 'server-streaming--docs');
  const first = frameOf(page, 'server-streaming--chunk-by-chunk');
  const second = frameOf(page, 'server-streaming--with-boundary');

  await button(first, 'Next chunk').click();
  await expect(first.locator('.tab .skeleton')).toHaveCount(2);

  await button(second, 'Reload paused').click();
  await expect(second.locator('.tab__page')).toHaveText('');
  await button(second, 'Next chunk').click();
  await expect(second.locator('.tab .skeleton')).toBeVisible();
  await expect(page.locator('[id="B:0"]').nth(2)).toBeAttached();

  await button(second, 'Resume').click();
  await expect(second.locator('.tab').getByText('A starter in five days')).toBeVisible();
  await expect(first.locator('.tab .skeleton')).toHaveCount(2);
});

test('source tabs say which side each file runs on', async ({ warmTab: page }) => {
  await openPage(page, 'server-server-functions--docs');
  const tabs = (id) => frameOf(page, id).getByRole('tab');
  await expect(tabs('server-server-functions--request-and-reply')).toHaveText([
    'LikeButton.tsx browser',
    'like.ts server',
    'api.ts server',
  ]);
  await openPage(page, 'server-hydration--docs');
  await expect(tabs('server-hydration--inert-until-hydrated')).toHaveText([
    'Basket.tsx server and browser',
    'server.tsx server',
    'client.tsx browser',
  ]);
});
