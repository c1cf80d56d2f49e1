import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { openPage } from '../support/lesson-page.ts';
import { stories } from '../support/site-index.ts';
import { playStory } from '../support/story-player.ts';
import { BASELINES, hasBaselines, PLATFORM } from './baselines.ts';

const THEMES = ['dark', 'light'] as const;
const PAGES = [
  { id: 'start-welcome--docs', width: 1200, theme: 'light' },
  { id: 'start-welcome--docs', width: 375, theme: 'dark' },
  { id: 'jsx-conditional-rendering--docs', width: 1200, theme: 'dark' },
  { id: 'jsx-conditional-rendering--docs', width: 375, theme: 'light' },
  { id: 'forms-controlled-and-uncontrolled--docs', width: 1200, theme: 'light' },
] as const;

const storyFile = (id: string, theme: string) => `${id}-${theme}.png`.split('--');
const pageFile = ({ id, width, theme }) => ['pages', `${id.split('--')[0]}-${width}-${theme}.png`];
const isUpdating = () => test.info().config.updateSnapshots !== 'none';

test.use({ previewGlobals: { still: true } });

test.beforeAll(() => {
  const canCompare = hasBaselines || isUpdating();
  const why = `No screenshot was compared: there are no baselines for ${PLATFORM}. Record them with "npm run test:visual:update".`;
  if (!canCompare && test.info().parallelIndex === 0) console.warn(`\n${why}`);
  test.skip(!canCompare, why);
});

for (const { id } of stories) {
  test(`story ${id}`, async ({ preview }) => {
    // In the dark, with accessibility checks, so that `npm test` need not play it again for them.
    await preview.emulateMedia({ colorScheme: 'dark' });
    expect(await playStory(preview, id)).toEqual([]);
    for (const colorScheme of THEMES) {
      await preview.emulateMedia({ colorScheme });
      await expect.soft(preview.locator('.stage')).toHaveScreenshot(storyFile(id, colorScheme));
    }
  });
}

for (const shot of PAGES) {
  test(`page ${shot.id}, ${shot.width} wide, ${shot.theme}`, async ({ page }) => {
    await page.setViewportSize({ width: shot.width, height: 800 });
    await openPage(page, shot.id, `still:!true;theme:${shot.theme}`);
    await expect(page).toHaveScreenshot(pageFile(shot), { fullPage: true });
  });
}

for (const [change, css] of [
  ['a pixel of letter spacing on buttons', 'button { letter-spacing: 1px }'],
  ['an accent colour one step off', ':root:root { --accent: #0a63ca }'],
]) {
  test(`the comparison notices ${change}`, async ({ preview }) => {
    const id = 'start-welcome--three-updates';
    await preview.emulateMedia({ colorScheme: 'light' });
    await playStory(preview, id);
    const stage = preview.locator('.stage');
    await expect(stage).toHaveScreenshot(storyFile(id, 'light'));

    const style = await preview.addStyleTag({ content: css });
    // A negated comparison has no meaning while baselines are being rewritten.
    if (!isUpdating()) await expect(stage).not.toHaveScreenshot(storyFile(id, 'light'));
    await style.evaluate((element) => element.remove());
  });
}

test('no baseline is orphaned', () => {
  const wanted = [
    ...stories.flatMap(({ id }) => THEMES.map((theme) => storyFile(id, theme))),
    ...PAGES.map(pageFile),
  ].map((parts) => join(...parts));
  const files = existsSync(BASELINES) ? readdirSync(BASELINES, { recursive: true }) : [];
  const orphans = files.filter((file) => file.endsWith('.png') && !wanted.includes(file));

  if (isUpdating()) orphans.forEach((file) => rmSync(join(BASELINES, file)));
  else expect(orphans, 'Remove them with "npm run test:visual:update"').toEqual([]);
});
