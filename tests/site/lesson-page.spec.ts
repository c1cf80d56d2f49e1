import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures.ts';
import { expectProofToPass, frameOf, openPage, press } from '../support/lesson-page.ts';

test('the site opens on Welcome, and its links move the sidebar too', async ({ warmTab: page }) => {
  await page.goto('./');
  const preview = page.frameLocator('#storybook-preview-iframe');
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('Proven React');

  await preview.getByRole('link', { name: 'BEM', exact: true }).click();
  await expect(preview.getByRole('heading', { level: 1 })).toHaveText('BEM');
  await expect(page).toHaveURL(/sub-path\/\?path=\/docs\/styling-bem--docs/);
  await expect(preview.getByRole('link', { name: /^Previous · JSX/ })).toBeVisible();
});

test('a link to a demo scrolls to it', async ({ warmTab: page }) => {
  await page.goto('./?path=/docs/jsx-conditional-rendering--docs#zero-leaks');
  const preview = page.frameLocator('#storybook-preview-iframe');
  await expect(preview.locator('.source')).toHaveCount(9);
  await expect(preview.locator('#zero-leaks')).toBeInViewport();
});

test("the toolbar's theme reaches the page and Storybook's chrome", async ({ warmTab: page }) => {
  await page.goto('./');
  const body = page.frameLocator('#storybook-preview-iframe').locator('body');
  await expect(body.getByRole('heading', { level: 1 }).first()).toBeVisible();
  await expect(body).toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await page.getByRole('button', { name: /Colour theme/ }).click();
  await page.getByRole('option', { name: 'Dark' }).click();
  await expect(body).toHaveCSS('background-color', 'rgb(18, 21, 28)');
  await expect(page.locator('body')).toHaveCSS('color', 'rgb(231, 234, 240)');
});

test('Copy gives the file that is on disk, and a pitfall marks what differs', async ({
  warmTab: page,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPage(page, 'jsx-conditional-rendering--docs');
  const broken = frameOf(page, 'jsx-conditional-rendering--unmounting-loses-state');
  await expect(broken.locator('del')).toHaveText(['{isOpen && <ReplyBox />}']);

  await broken.getByRole('tab', { selected: true }).press('ArrowRight');
  await broken.getByRole('button', { name: 'Copy' }).click();
  await expect(broken.getByRole('button', { name: 'Copied' })).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const onDisk = readFileSync('src/examples/jsx/conditional-rendering/ReplyBox.tsx', 'utf8');
  expect(copied.replaceAll('\r', '')).toBe(onDisk.replaceAll('\r', ''));
});

test('a control changes the demo and keeps its state, until Reset', async ({ warmTab: page }) => {
  await openPage(page, 'jsx-conditional-rendering--docs');
  const frame = frameOf(page, 'jsx-conditional-rendering--ternary');
  await frame.getByRole('button', { name: 'Sign in' }).click();
  await frame.getByRole('textbox').fill('Ren');
  await expect(frame.getByRole('heading')).toHaveText('Welcome back, Ren');

  await press(frame, 'Reset');
  await frame.getByRole('button', { name: 'Sign in' }).click();
  await expect(frame.getByRole('heading')).toHaveText('Welcome back, Maya');
});

test("demos on one page keep their own faults, and survive each other's Reset", async ({
  warmTab: page,
}) => {
  await openPage(page, 'patterns-suspense--docs');
  const healthy = frameOf(page, 'patterns-suspense--fallback');
  const failing = frameOf(page, 'patterns-suspense--rejected');
  await expect(healthy.getByRole('heading')).toHaveText('Maya Okafor');
  await expect(failing.getByRole('alert')).toBeVisible();

  await failing.getByRole('button', { name: 'Try again' }).click();
  await press(healthy, 'Reset');
  await expect(failing.getByRole('heading')).toHaveText('Maya Okafor');
  await expect(healthy.getByRole('log')).toHaveCount(0);

  await press(failing, 'Reset');
  await expect(failing.getByRole('alert')).toBeVisible();
});

test('a proof fails on the page when the demo stops showing its claim', async ({
  warmTab: page,
}) => {
  await openPage(page, 'start-welcome--docs');
  await page.evaluate(() =>
    addEventListener(
      'click',
      (event) => event.target.closest('.demo-root') && event.stopPropagation(),
      true,
    ),
  );
  const frame = frameOf(page, 'start-welcome--three-updates');
  await press(frame, 'Run the proof');
  await expect(frame.locator('.frame__verdict')).toHaveText('Proof failed');
  await expect(frame.locator('.proof__error')).toContainText('Score: 1');
});

test('a proof can be interrupted by Reset, by itself and by another proof', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await openPage(page, 'patterns-suspense--docs');
  const first = frameOf(page, 'patterns-suspense--lazy');
  const second = frameOf(page, 'patterns-suspense--siblings');

  for (const name of ['Run the proof', 'Reset', 'Run the proof', 'Run the proof'] as const) {
    await press(first, name);
  }
  await expectProofToPass(second);
  await expectProofToPass(first);
});
