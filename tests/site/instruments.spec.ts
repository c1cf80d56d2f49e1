import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { frameOf, openPage } from '../support/lesson-page.ts';
import { SITE_FOLDER } from '../support/site-index.ts';

test('a reader causes a race by hand, and opens a request', async ({ warmTab: page }) => {
  await openPage(page, 'fetching-race-conditions--docs');
  const frame = frameOf(page, 'fetching-race-conditions--old-response-wins');
  await frame.getByRole('button', { name: 'Maya' }).click();
  await frame.getByRole('button', { name: 'Jonas' }).click();

  await frame.getByRole('button', { name: 'Release GET /api/users/2' }).click();
  await expect(frame.getByRole('heading')).toHaveText('Jonas Berg');
  await frame.getByRole('button', { name: 'Release GET /api/users/1' }).press('Enter');
  await expect(frame.getByRole('heading')).toHaveText('Maya Okafor');

  // The focus has moved from Release to its row.
  await page.keyboard.press('Enter');
  await expect(frame.getByRole('group', { name: 'Network' })).toContainText(
    /content-type: application\/json.*"city": "Lagos"/s,
  );
  const other = frameOf(page, 'fetching-race-conditions--ignore-old-response');
  await expect(other.getByRole('group', { name: 'Network' })).toHaveText('No requests yet.');
});

test('each fault that a reader can choose reaches that demo, and no other', async ({
  warmTab: page,
}) => {
  await openPage(page, 'fetching-fetching-in-an-effect--docs');
  const frame = frameOf(page, 'fetching-fetching-in-an-effect--failures');
  const other = frameOf(page, 'fetching-fetching-in-an-effect--empty');
  await frame.getByLabel('Latency').selectOption('0');
  await expect(other.getByLabel('Latency')).toHaveValue('700');

  for (const [fault, message] of [
    ['429', 'Too many requests.'],
    ['offline', 'You seem to be offline.'],
    ['not-json', 'The answer is not JSON.'],
    ['500', 'Something went wrong on our side.'],
    ['404', 'Nobody has the id 1.'],
  ]) {
    await frame.getByLabel('Next request').selectOption(fault);
    await expect(other.getByLabel('Next request')).toHaveValue('');
    await frame.getByRole('button', { name: 'Try again' }).click();
    await expect(frame.locator('.demo-root')).toContainText(message);
  }
});

test('a reader drops a socket, and it reconnects in real time', async ({ warmTab: page }) => {
  await openPage(page, 'fetching-live-data--docs');
  const frame = frameOf(page, 'fetching-live-data--reconnect');
  await frame.getByRole('button', { name: 'Show' }).click();
  await frame.getByRole('button', { name: 'Drop WS /api/price' }).click();
  await expect(frame.locator('.waterfall__outcome')).toHaveText(['failed', /^open/]);
});

test('two demos of the same code keep their own readings', async ({ warmTab: page }) => {
  await openPage(page, 'rendering-memo--docs');
  const frames = page.locator('.frame:has([aria-label="Render X-ray"])');
  // A frame is on the page before its demo has rendered.
  await expect(frames.filter({ hasNot: page.locator('.xray') })).toHaveCount(0);
  const readings = () => frames.getByRole('group', { name: 'Render X-ray' }).allTextContents();
  const [first, ...others] = await readings();

  await frames.first().locator('.demo-root button').first().click();
  await expect.poll(async () => (await readings())[0]).not.toBe(first);
  expect((await readings()).slice(1)).toEqual(others);
});

test("a lesson loads no other lesson's library", async ({ page }) => {
  // A phrase from each library that survives minifying.
  const phrases = [
    'data-discover', // React Router
    '@@redux/INIT',
    'shouldUnregister', // React Hook Form
    'ZodError',
    'SUBMIT_ATTEMPT', // Formik
    'data-styled-version',
    'ALLOW_UNKNOWN_PROTOCOLS', // DOMPurify
    'disableESTransforms', // Sucrase
    'cm-announced', // CodeMirror
    'dedupingInterval:', // SWR
    'No QueryClient set',
    'ROOT_QUERY', // Apollo Client
    'Cannot return null for non-nullable', // graphql
  ];
  const found = (files) => {
    const code = files
      .map((file) => readFileSync(join(SITE_FOLDER, 'assets', file), 'utf8'))
      .join();
    return phrases.filter((phrase) => code.includes(phrase));
  };
  expect(found(readdirSync(join(SITE_FOLDER, 'assets')))).toEqual(phrases);

  const loaded = [];
  page.on('request', (request) =>
    loaded.push(...(/(?<=\/assets\/).+\.js$/.exec(request.url()) ?? [])),
  );
  await openPage(page, 'patterns-suspense--docs');
  expect(loaded.length).toBeGreaterThan(0);
  expect(found(loaded)).toEqual([]);
});
