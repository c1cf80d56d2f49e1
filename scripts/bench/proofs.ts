import type { Row } from './row.ts';
import { ourSite } from './sites.ts';
import { idsOf, loadStory, withSite } from './visit.ts';

/** Chromatic fails a story whose play function takes longer. */
const CHROMATIC_LIMIT_SECONDS = 15;

/** Runs in the page. Plays a story, and gives the seconds from loading it to its last check. */
const timeStory = (storyId: string): string => `new Promise((resolve) => {
  const channel = __STORYBOOK_ADDONS_CHANNEL__;
  const start = performance.now();
  channel.once('storyFinished', () => resolve((performance.now() - start) / 1000));
  channel.emit('setCurrentStory', { storyId: '${storyId}', viewMode: 'story' });
})`;

export function proofs(): Promise<Row[]> {
  const ids = idsOf(ourSite(), 'story');
  return withSite(ourSite(), async (browser, url) => {
    const page = await browser.newPage();
    await loadStory(page, url, ids.at(-1) ?? '', 'still:!true;a11y.manual:!true');
    let slowest = { value: 0, detail: '' };
    for (const id of ids) {
      const value: number = await page.evaluate(timeStory(id));
      if (value > slowest.value) slowest = { value, detail: id };
    }
    const limit = CHROMATIC_LIMIT_SECONDS;
    return [{ what: 'The slowest proof', ...slowest, limit, unit: 's', isBinding: true }];
  });
}
