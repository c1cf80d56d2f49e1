import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.ts';
import { frameOf, openPage, runProof } from '../support/lesson-page.ts';

const STORY = 'start-welcome--three-updates';
const KEY = `proven-react:edit:${STORY}:Score.tsx`;
const example = (path: string) => readFileSync(`src/examples/${path}`, 'utf8');
const SCORE = example('start/welcome/Score.tsx');
const FIXED = SCORE.replaceAll('score + 1', '(now) => now + 1').replace('Score: ', 'Points: ');

const button = (frame: Locator, name: string) => frame.getByRole('button', { name, exact: true });
const heading = (frame: Locator) => frame.locator('.demo-root h3');
const problem = (frame: Locator) => frame.locator('.source__problem');

async function paste(frame: Locator, text: string) {
  const editor = frame.locator('.cm-content');
  await editor.press('ControlOrMeta+a');
  await editor.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    // Firefox empties the data of a ClipboardEvent that a script makes.
    element.dispatchEvent(Object.assign(new Event('paste', { bubbles: true }), { clipboardData }));
  }, text);
}

async function edit(page: Page, story = STORY) {
  await openPage(page, story.replace(/--.*/, '--docs'));
  const frame = frameOf(page, story);
  await button(frame, 'Edit').click();
  return frame;
}

test('an edit runs, fails the proof, waits after a reload, and can be restored', async ({
  warmTab: page,
}) => {
  const frame = await edit(page);
  await paste(frame, `\uFEFF${FIXED.replaceAll('\n', '\r\n').replaceAll('  ', '\u00A0 ')}`);
  await expect(heading(frame)).toHaveText('Points: 0');
  await button(frame, 'Add three').click();
  await expect(heading(frame)).toHaveText('Points: 3');
  await expect(frame.locator('.xray')).toContainText('renders: 2');
  expect((await runProof(frame))[0]).toBe('Proof failed');

  await page.reload();
  await expect(frame.locator('.edit-status__mark')).toHaveText('Edited');
  await expect(heading(frame)).toHaveText('Score: 0');
  await button(frame, 'Run my edit').click();
  await expect(heading(frame)).toHaveText('Points: 0');

  await button(frame, 'Restore original').click();
  await expect(heading(frame)).toHaveText('Score: 0');
  expect(await runProof(frame)).toEqual(['Proof passed']);
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBeNull();
  await button(frame, 'Undo').click();
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toContain('Points');
});

test('bad code is explained, and stays inside its demo', async ({ warmTab: page }) => {
  const frame = await edit(page);
  await paste(frame, FIXED);
  await expect(heading(frame)).toHaveText('Points: 0');

  for (const [code, message] of [
    [SCORE.replace('useState(0)', 'useState(0'), 'Score.tsx, line 4'],
    [SCORE.replace('"card"', '“card”'), 'curly quotes'],
    [
      `import _ from 'lodash';\n_();${SCORE}`,
      '"lodash" is not available here. You can import: react',
    ],
    [`// ${'x'.repeat(205_000)}`, '200 KB'],
  ]) {
    await paste(frame, code);
    await expect(problem(frame)).toContainText(message);
    await expect(heading(frame)).toHaveText('Points: 0');
  }
  expect(await runProof(frame)).toEqual(['Proof failed', expect.stringContaining('lodash')]);

  for (const [code, message] of [
    [
      SCORE.replace('{score}', '{score.a.b}'),
      /Cannot read properties of undefined|score\.a is undefined/,
    ],
    [SCORE.replace('  return (', '  while (true) {}\n  return ('), 'stopped an endless loop'],
    ['', 'Score.tsx must export Score'],
  ]) {
    await paste(frame, code || ' ');
    await expect(frame.locator('.stage__console')).toContainText(message);
  }
  await paste(frame, SCORE);
  await expect(heading(frame)).toHaveText('Score: 0');
  await expect(frame.locator('.edit-status__mark')).toHaveCount(0);
});

test('the keyboard can edit, keeps its place, and can leave', async ({ warmTab: page }) => {
  const frame = await edit(page);
  await paste(frame, FIXED.replace('<button', '<button autoFocus'));
  await expect(heading(frame)).toHaveText('Points: 0');
  const editor = frame.locator('.cm-content');
  await expect(editor).toBeFocused();
  await page.keyboard.type('// mine');
  await expect(editor).toContainText('// mine');
  await page.keyboard.press('Tab');
  await expect(editor).not.toBeFocused();
});

test('an edited stylesheet applies to its own demo', async ({ warmTab: page }) => {
  await openPage(page, 'styling-css-modules--docs');
  const frame = page.locator('.frame', { hasText: 'Publish.module.css' });
  await button(frame, 'Edit').click();
  await frame.getByRole('tab', { name: 'Publish.module.css' }).click();
  await paste(frame, example('styling/css-modules/Publish.module.css').replace('99px', '3px'));
  await expect(frame.locator('.demo-root [class*=_pill_]')).toHaveCSS('border-radius', '3px');
});

test('an edit outlives a change of its original, and a damaged neighbour', async ({ page }) => {
  await page.addInitScript(
    ([key, source]) => {
      // Firefox runs it on the blank first page too, which has no storage.
      if (window.origin === 'null' || location.protocol !== 'http:') return;
      localStorage.setItem(key, JSON.stringify({ version: 1, source, original: 'older' }));
      localStorage.setItem(key.replace('Score', 'Other'), '{"versi');
    },
    [KEY, FIXED],
  );
  const frame = await edit(page);
  await expect(frame.locator('.edit-status--notice')).toHaveText([/has changed since/, /damaged/]);
  await expect(frame.locator('.cm-content')).toContainText('Points');
  await expect(heading(frame)).toHaveText('Score: 0');
});

for (const [fault, notice] of [
  ['QuotaExceededError', 'storage is full'],
  ['SecurityError', 'blocks storage'],
]) {
  test(`editing works when storage throws a ${fault}`, async ({ page }) => {
    await page.addInitScript((fault) => {
      const fail = () => {
        throw new DOMException('Refused', fault);
      };
      if (fault === 'SecurityError') Object.defineProperty(window, 'localStorage', { get: fail });
      else Storage.prototype.setItem = fail;
    }, fault);
    const frame = await edit(page);
    await paste(frame, FIXED);
    await expect(heading(frame)).toHaveText('Points: 0');
    await expect(frame.locator('.edit-status--notice')).toContainText(notice);
  });
}

test('an exercise takes any correct solution, and Welcome shows it as solved', async ({
  warmTab: page,
}) => {
  const frame = await edit(page, 'jsx-conditional-rendering--empty-basket');
  const compared = example('jsx/conditional-rendering/Basket.starter.tsx').replace(
    'items.length &&',
    'items.length > 0 &&',
  );
  await paste(frame, compared);
  expect((await runProof(frame))[1]).toContain('Still missing: It says "Your basket is empty"');
  await page.getByRole('button', { name: 'Show hint 1 of 2' }).click();
  await expect(page.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);

  await paste(
    frame,
    compared.replace('</h3>', '</h3>{!items.length && <em>Your basket is empty.</em>}'),
  );
  expect(await runProof(frame)).toEqual(['Solved']);
  await openPage(page, 'start-welcome--docs');
  await expect(page.locator('li:has(.solved)')).toHaveText(['Fix the empty basket Solved']);
});

test('a demo that cannot be edited says how to run it', async ({ warmTab: page }) => {
  for (const [id, command] of [
    ['next-pages-router-incremental-regeneration--docs', 'npm run next'],
    ['server-hydration--docs', 'npm start'],
  ]) {
    await openPage(page, id);
    await expect(page.getByRole('button', { name: 'Edit', exact: true })).toHaveCount(0);
    await page.getByRole('button', { name: 'Run locally' }).first().click();
    await expect(page.locator('.edit-status')).toContainText(command);
  }
});
