import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveExport } from './serve-export.ts';

test.each([
  ['/', 200, 'index.html'],
  ['/guides/1', 200, 'guides/1.html'],
  ['/guides/4', 404, '404.html'],
])('%s answers %i with %s', async (path, status, expected) => {
  const folder = mkdtempSync(join(tmpdir(), 'export-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'guides'));
  for (const file of ['index.html', 'guides/1.html', '404.html'])
    writeFileSync(join(folder, file), file);
  const { url, close } = await serveExport(folder, 0);
  onTestFinished(close);

  const response = await fetch(url + path);
  expect([response.status, await response.text()]).toEqual([status, expected]);
});
