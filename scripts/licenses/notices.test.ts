import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { licencesOf, toNotices } from './notices.ts';

/** Installs a package, and returns its script. */
function install(manifest, files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'licences-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'node_modules/@some/thing');
  mkdirSync(folder, { recursive: true });
  const json = JSON.stringify({ name: '@some/thing', version: '1.0.0', ...manifest });
  for (const [name, text] of Object.entries({ 'index.js': '', 'package.json': json, ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return join(folder, 'index.js');
}
const noticesOf = (file) => toNotices(licencesOf([file]));

test("a package's licence and notice files are copied", () => {
  const files = { 'LICENCE.md': 'The terms', NOTICE: 'The notice', 'license.js': 'code' };
  expect(noticesOf(install({ license: 'Apache-2.0' }, files))).toMatch(
    /## @some\/thing 1\.0\.0 \(Apache-2\.0\)\s+The terms\s+The notice\s+$/,
  );
});

test('one with no file gets the text that it declares, and says so', () => {
  expect(noticesOf(install({ license: 'MIT', author: 'Some Company <a@example.com>' }))).toMatch(
    /no licence file.*Copyright \(c\) Some Company\s+Permission is hereby granted/s,
  );
});

test('one with neither fails', () => {
  expect(() => noticesOf(install({}))).toThrow('@some/thing has no licence file');
});

test('so does an unknown package inside another', () => {
  const files = {
    LICENSE: 'Terms',
    'index.js': '// ../node_modules/.pnpm/x/node_modules/stowaway/a.js',
  };
  expect(() => noticesOf(install({}, files))).toThrow('npm run licenses:store -- stowaway');
});
