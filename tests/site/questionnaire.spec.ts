import { expect, test } from '../support/fixtures.ts';
import { frameOf, openPage } from '../support/lesson-page.ts';
import { index } from '../support/site-index.ts';
import * as strategies from '../../src/examples/next-app-router/choosing-a-strategy/strategies.ts';

test('every strategy in the questionnaire names a lesson that exists', () => {
  for (const { lesson } of Object.values(strategies)) {
    expect(index.entries[lesson.id]?.title.split('/')[1], lesson.id).toBe(lesson.title);
  }
});

test('the link in the questionnaire opens its lesson', async ({ page }) => {
  await openPage(page, 'next-app-router-choosing-a-strategy--docs');
  const demo = frameOf(page, 'next-app-router-choosing-a-strategy--personal-data');
  await demo.getByRole('radio', { name: 'Each visitor sees their own' }).check();
  await demo.getByRole('radio', { name: 'It can load a moment later' }).check();

  const opening = page.waitForEvent('popup');
  await demo.getByRole('link', { name: 'Open the lesson' }).click();
  const lesson = (await opening).frameLocator('#storybook-preview-iframe');
  await expect(lesson.getByRole('heading', { level: 1, name: 'SWR' })).toBeVisible();
});
