import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from '@playwright/test';
import { differencesFolder } from './baselines.ts';
import { readDifferences } from './differences.ts';
import { gallery } from './gallery.ts';

/** How many go in the message, and to Playwright's own viewer. The gallery has them all. */
const LISTED = 10;

test('every screenshot matches its baseline', async () => {
  const folder = differencesFolder(test.info());
  const differences = readDifferences(folder);
  if (differences.length === 0) return;

  const page = join(folder, 'index.html');
  writeFileSync(page, gallery(differences));
  const listed = differences.slice(0, LISTED);
  for (const file of listed.flatMap(({ images }) => Object.values(images))) {
    // The viewer groups the three by these endings.
    await test.info().attach(file.replace(/webp$/, 'png'), { path: join(folder, file) });
  }
  const others = differences.length - listed.length;
  throw new Error(
    [
      `Screenshots that differ: ${differences.length}`,
      ...listed.map(({ name, summary }) => `  ${name}: ${summary}`),
      ...(others > 0 ? [`  and ${others} more`] : []),
      `Expected, actual and difference images: ${pathToFileURL(page)}`,
      'To accept them, run "npm run test:visual:update".',
    ].join('\n'),
  );
});
