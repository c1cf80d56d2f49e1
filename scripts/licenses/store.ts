// Fetches the licences of the packages named into stored.json. The build says when it needs one.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifestOf, MODULES } from '../installed.ts';
import { npm } from '../npm.ts';
import { STORED } from './notices.ts';
import { licenceIn, type Licence } from './package-licence.ts';

const names = process.argv.slice(2);
if (names.length === 0) {
  console.error('Name the packages: npm run licenses:store -- fuse.js');
  process.exit(1);
}

// Nearly all of them come inside Storybook, which says what versions it takes.
const ranges = manifestOf(join(MODULES, 'storybook')).devDependencies ?? {};
const stored: Record<string, Licence> = JSON.parse(readFileSync(STORED, 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'proven-react-licences-'));
try {
  writeFileSync(join(folder, 'package.json'), '{}');
  const specs = names.map((name) => `${name}@${ranges[name] ?? 'latest'}`);
  npm(['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', ...specs], folder);
  for (const name of names) stored[name] = licenceIn(join(folder, 'node_modules', name));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
const sorted = Object.entries(stored).toSorted(([one], [other]) => (one < other ? -1 : 1));
writeFileSync(STORED, `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
