import { expect, test } from '../support/fixtures.ts';
import { openPage } from '../support/lesson-page.ts';
import { stories } from '../support/site-index.ts';

test('Myths has every myth of the index, under its chapter', async ({ warmTab: page }) => {
  const myths = stories.filter(({ tags }) => tags?.includes('myth'));
  expect(myths.length).toBeGreaterThanOrEqual(42);

  await openPage(page, 'start-myths--docs');
  const shown = await page.locator('.myth-card').evaluateAll((cards) =>
    cards.map((card) => ({
      chapter: card.closest('section').querySelector('h2').textContent,
      link: card.querySelector('a').getAttribute('href'),
    })),
  );
  expect(shown).toEqual(
    myths.map(({ id, title }) => ({
      chapter: title.split('/')[0],
      link: `./?path=/docs/${id.replace('--', '--docs#')}`,
    })),
  );
});

test('a myth reads as it does beside its proof', async ({ warmTab: page }) => {
  await page.goto('./');
  const preview = page.frameLocator('#storybook-preview-iframe');
  await preview.getByRole('link', { name: 'Myths', exact: true }).click();
  const card = preview.locator('.myth-card', { hasText: 'Keys are only about speed' });
  const claim = await card.getByRole('heading').textContent();
  const truth = (await card.getByRole('paragraph').textContent()).replace('In fact ', '');

  await card.getByRole('link').click();
  await expect(preview.locator('#index-keys')).toBeInViewport();
  await expect(preview.locator('.claim:has(#index-keys) .myth dd')).toHaveText([claim, truth]);
});
