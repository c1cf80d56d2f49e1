import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from '../support/fixtures.ts';
import { openPage } from '../support/lesson-page.ts';
import { SITE_FOLDER } from '../support/site-index.ts';

const read = (file: string) => readFileSync(join(SITE_FOLDER, file), 'utf8');

/** The text under a package's heading, or nothing. */
function textFor(name: string) {
  const section = new RegExp(
    `^## ${RegExp.escape(name)} .*\\n(?:## .*\\n)*([^]*?)(?=^## |$(?![^]))`,
    'm',
  );
  return section.exec(read('licenses.txt'))?.[1] ?? '';
}

test("every package in Storybook's record of the build has its licence text", () => {
  const paths = read('preview-stats.json').matchAll(/node_modules\/((?:@[\w.-]+\/)?\w[\w.-]*)\//g);
  const names = [...new Set(Array.from(paths, ([, name]) => name))];
  expect(names.length).toBeGreaterThan(100);
  expect(
    names.filter((name) => !/permission|licensed|redistribution/i.test(textFor(name))),
  ).toEqual([]);
});

test('so has every font, what is inlined as text, and what comes inside Storybook', () => {
  const fonts = globSync('**/*.{woff,woff2,ttf,otf}', { cwd: SITE_FOLDER }).map((file) =>
    basename(file),
  );
  const fontPackages = {
    inter: '@fontsource-variable/inter',
    jetbrains: '@fontsource-variable/jetbrains-mono',
    nunito: '@fontsource/nunito-sans',
  };
  for (const font of fonts) {
    expect(textFor(fontPackages[font.split('-')[0]] ?? font), font).toContain(
      'SIL OPEN FONT LICENSE',
    );
  }
  expect(textFor('axe-core')).toContain('Mozilla Public License');
  for (const name of ['formik', 'react-aria', 'fuse.js']) {
    expect(textFor(name), name).toContain('TERMS AND CONDITIONS FOR USE');
  }
  for (const name of [
    '@apollo/client',
    'react-server-dom-webpack',
    '@testing-library/user-event',
  ]) {
    expect(textFor(name), name).toContain('Permission is hereby granted');
  }
});

test('Welcome links to them', async ({ warmTab: page }) => {
  await openPage(page, 'start-welcome--docs');
  const opening = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'licences of their own' }).click();
  const opened = await opening;
  await opened.waitForLoadState();
  expect(await opened.evaluate(() => document.body.textContent.includes('## axe-core'))).toBe(true);
  await opened.close();
});
