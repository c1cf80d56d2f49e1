import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JsonTestResults } from 'vitest/node';
import { npm, npmCommand } from '../npm.ts';

/** Copies the working tree, uncommitted changes included, and installs these versions in the copy. */
export function installCopy(folder: string, versions: Map<string, string>): void {
  const listing = ['ls-files', '--cached', '--others', '--exclude-standard', '-z'];
  for (const file of execFileSync('git', listing, { encoding: 'utf8' }).split('\0')) {
    const isWanted = existsSync(file) && !file.startsWith('tests/visual/baselines/');
    if (isWanted) cpSync(file, join(folder, file), { recursive: true });
  }
  const specs = [...versions].map(([name, version]) => `${name}@${version}`);
  // A canary is outside every library's range of peers, and is worth trying all the same.
  npm(['install', '--save-dev', '--save-exact', '--force', '--no-audit', ...specs], folder);
}

/** Runs one of the Vitest scripts in the copy. It throws if that breaks down outside any test. */
export function runSuite(folder: string, script: string): JsonTestResults {
  const file = join(folder, 'reports', `${script.replaceAll(':', '-')}.json`);
  const options = ['--reporter=dot', '--reporter=json', `--outputFile=${file}`, '--silent'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    npmCommand(['run', script, '--', ...options]),
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  );
  const results: JsonTestResults | undefined = existsSync(file)
    ? JSON.parse(readFileSync(file, 'utf8'))
    : undefined;
  const hasFailure = results?.testResults.some((result) => result.status === 'failed');
  if (results && (status === 0 || hasFailure)) return results;
  throw new Error(`"npm run ${script}" broke down.\n${(stdout + stderr).slice(-4000)}`);
}
