import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, MODULES } from '../installed.ts';
import { licenceIn, packageFolderOf, type Licence } from './package-licence.ts';

/** For packages that arrive inside another, and are not installed. `store.ts` writes it. */
export const STORED = join(import.meta.dirname, 'stored.json');

// The comment that esbuild and Rolldown leave above each file that they take in.
const BUNDLED_FILE = /^\s*\/\/(?:#region)? *\S*node_modules\/((?:@[^/]+\/)?[^./\s][^/\s]*)\//gm;

function packagesInside(file: string): string[] {
  if (!/\.[cm]?js$/.test(file) || !existsSync(file)) return [];
  return Array.from(readFileSync(file, 'utf8').matchAll(BUNDLED_FILE), ([, name = '']) => name);
}

/** The licence of each package that these files are in or hold, and of those that `others` names. */
export function licencesOf(files: string[], others: string[] = []): Map<string, Licence> {
  const thirdParty = [...new Set(files)].filter(packageFolderOf);
  const licences = new Map<string, Licence>();
  const names = new Set<string>();
  for (const folder of new Set(thirdParty.map((file) => packageFolderOf(file) ?? ''))) {
    const { name, version } = manifestOf(folder);
    licences.set(`${name} ${version}`, licenceIn(folder));
    names.add(name);
  }

  const stored: Record<string, Licence> = JSON.parse(readFileSync(STORED, 'utf8'));
  const missing: string[] = [];
  for (const name of new Set([...thirdParty.flatMap(packagesInside), ...others]).difference(
    names,
  )) {
    const folder = join(MODULES, name);
    const licence = stored[name] ?? (existsSync(folder) && licenceIn(folder));
    if (licence) licences.set(name, licence);
    else missing.push(name);
  }
  if (missing.length > 0) {
    throw new Error(
      `Some bundled packages have no licence text here. Fetch it with:\nnpm run licenses:store -- ${missing.toSorted().join(' ')}`,
    );
  }
  return licences;
}

/** One document, which reads as plain text and as Markdown. Packages with the same text share it. */
export function toNotices(licences: Map<string, Licence>): string {
  const sorted = [...licences].toSorted(([one], [other]) => (one < other ? -1 : 1));
  const sections = [...Map.groupBy(sorted, ([, { text }]) => text)].map(([text, packages]) => {
    const headings = packages.map(([name, { license }]) => `## ${name} (${license})`);
    return `${headings.join('\n')}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`;
  });
  const introduction = `Proven React bundles these packages and fonts. Each is published on npm under the name given,
with its source or a link to it. One with no version arrives inside another package.`;
  return [`# Third-party licences\n\n${introduction}\n`, ...sections].join('\n\n');
}
