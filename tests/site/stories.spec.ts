import { expect, test } from '../support/fixtures.ts';
import { pages, stories } from '../support/site-index.ts';
import { playStory } from '../support/story-player.ts';

// `test:stories` checks accessibility in the light theme. This covers the other.
test.use({ previewGlobals: 'theme:dark' });

for (const { id } of stories) {
  test(`story ${id}`, async ({ preview }) => {
    expect(await playStory(preview, id)).toEqual([]);
  });
}

test('every story has a play function, and a page to be on', () => {
  const titles = new Set(pages.map(({ title }) => title));
  const loose = stories.filter(
    ({ tags, title }) => !tags?.includes('play-fn') || !titles.has(title),
  );
  expect(loose.map(({ id }) => id)).toEqual([]);
});
