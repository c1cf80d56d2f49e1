import { expect, test } from '../support/fixtures.ts';
import {
  expectExerciseToWork,
  expectProofToPass,
  frameOf,
  openEditor,
  openPage,
  playWith,
} from '../support/lesson-page.ts';
import { index, pages, stories } from '../support/site-index.ts';

/** A link is whole if it names a page or story, and its anchor a demo on that page. */
function isWhole(href: string) {
  const [, viewMode, id, anchor] =
    /^\.\/\?path=\/(docs|story)\/([^#]+)(?:#(.+))?$/.exec(href) ?? [];
  if (index.entries[id]?.type !== viewMode || !id) return false;
  return !anchor || id.replace(/--docs$/, `--${anchor}`) in index.entries;
}

for (const [position, { id, title }] of pages.entries()) {
  test(`page ${id}`, async ({ warmTab: page }) => {
    await openPage(page, id);
    const own = stories.filter((story) => story.title === title);

    await test.step('shows each of its stories, untouched', async () => {
      const shown = await page
        .locator('.frame')
        .evaluateAll((all) => all.map((f) => f.dataset.story));
      expect(shown.toSorted()).toEqual(own.map((story) => story.id).toSorted());
      await expect(page.locator('.proof, .proof__error')).toHaveCount(0);
      const myths = own.filter(({ tags }) => tags?.includes('myth'));
      await expect(page.locator('.myth')).toHaveCount(myths.length);
    });

    await test.step('has no broken link', async () => {
      const links = await page
        .locator('.lesson a:not(.demo-root a)')
        .evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''));
      expect(links.filter((href) => !/^(#|https:)/.test(href) && !isWhole(href))).toEqual([]);

      const neighbours = [pages[position - 1], pages[position + 1]].filter(Boolean);
      expect(links.slice(-neighbours.length)).toEqual(
        neighbours.map((each) => `./?path=/docs/${each.id}`),
      );
    });

    for (const story of own) {
      if (story.tags?.includes('exercise')) {
        await test.step(`"${story.name}" fails as it starts, and passes when solved`, () =>
          expectExerciseToWork(page, story.id));
        continue;
      }
      await test.step(`proves "${story.name}", and again after play, from the editor`, async () => {
        const frame = frameOf(page, story.id);
        await expectProofToPass(frame);
        await playWith(frame);
        await openEditor(frame);
        await expectProofToPass(frame);
      });
    }

    await test.step('fits a phone', async () => {
      await page.setViewportSize({ width: 375, height: 700 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    });
  });
}
