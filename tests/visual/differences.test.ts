import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { compare, readDifferences } from './differences.ts';
import { gallery } from './gallery.ts';
import { decode, toPng } from './picture.ts';

const grey = (shade, height = 2) => ({ width: 2, height, data: Buffer.alloc(6 * height, shade) });

function setUp() {
  const root = mkdtempSync(join(tmpdir(), 'screenshots-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folders = { baselines: join(root, 'baselines'), differences: join(root, 'differences') };
  async function shoot(picture, update = 'none') {
    rmSync(folders.differences, { recursive: true, force: true });
    await compare('lesson/story', await toPng(picture), { ...folders, update });
    return readDifferences(folders.differences);
  }
  return { ...folders, shoot, baseline: join(folders.baselines, 'lesson/story.webp') };
}

test('a missing or damaged baseline is a difference, until it is recorded', async () => {
  const { shoot, baseline } = setUp();
  expect(await shoot(grey(9))).toMatchObject([{ summary: 'it has no baseline' }]);
  expect(await shoot(grey(9), 'missing')).toEqual([]);
  expect(await shoot(grey(9))).toEqual([]);
  writeFileSync(baseline, '<<<<<<< HEAD');
  expect(await shoot(grey(9))).toMatchObject([{ summary: 'its baseline cannot be read' }]);
});

test('a difference keeps its three images, and the gallery shows them', async () => {
  const { shoot, differences } = setUp();
  await shoot(grey(9), 'changed');
  expect(await shoot(grey(9, 3), 'missing')).toMatchObject([{ summary: 'was 2 × 2, is 2 × 3' }]);

  const found = await shoot(grey(10));
  expect(found).toMatchObject([{ name: 'lesson/story', summary: '4 of its pixels' }]);
  const shown = [...gallery(found).matchAll(/src="(.+?)"/g)].map(([, file]) =>
    decode(readFileSync(join(differences, file))),
  );
  expect((await Promise.all(shown)).map(({ data }) => data[0])).toEqual([9, 10, 255]);
});

test('an update leaves a baseline that matches alone', async () => {
  const { shoot, baseline } = setUp();
  await shoot(grey(9), 'all');
  const { mtimeMs } = statSync(baseline);
  await shoot(grey(9), 'all');
  expect(statSync(baseline).mtimeMs).toBe(mtimeMs);
});
