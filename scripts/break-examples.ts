// Checks the proofs themselves: breaks the examples, and lists the stories that do not notice.
// Arguments are passed on to Vitest, to pick story files.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import type { JsonTestResults } from 'vitest/node';
import { BREAKAGES } from './vite/breakages.ts';

const REPORT = 'reports/break.json';

interface Result {
  file: string;
  name: string;
  /** An axe violation or a new React warning is no sign that the play function noticed. */
  noticed: boolean;
}

function runBroken(breakage: string, args: string[]): Result[] {
  rmSync(REPORT, { force: true });
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project=storybook', '--silent'];
  // Failing proofs mostly wait, so there can be more workers than cores.
  const options = ['--maxWorkers=4', '--reporter=json', `--outputFile=${REPORT}`];
  spawnSync(process.execPath, [...vitest, ...options, ...args], {
    env: { ...process.env, BREAK_EXAMPLES: breakage },
    stdio: 'ignore',
  });

  const report: JsonTestResults = JSON.parse(readFileSync(REPORT, 'utf8'));
  return report.testResults.flatMap(({ name: file, assertionResults, message }) => {
    if (assertionResults.length === 0) throw new Error(`${file} did not run: ${message}`);
    return assertionResults
      .filter(({ status }) => status === 'passed' || status === 'failed')
      .map(({ title, status, failureMessages }) => ({
        file: relative('.', file),
        name: title,
        noticed:
          status === 'failed' &&
          !/Unexpected console output|toHaveNoViolations/.test(failureMessages?.[0] ?? ''),
      }));
  });
}

const label = ({ file, name }: Result): string => `${file}: ${name}`;
let survivors: Result[] | undefined;

for (const breakage of BREAKAGES) {
  const names = survivors?.map(({ name }) => RegExp.escape(name)).join('|');
  const files = [...new Set(survivors?.map(({ file }) => file))];
  const left = survivors?.map(label);
  const results = runBroken(
    breakage,
    names ? [...files, '-t', names] : process.argv.slice(2),
  ).filter((result) => left?.includes(label(result)) ?? true);
  if (results.length === 0) throw new Error('No story ran.');

  survivors = results.filter(({ noticed }) => !noticed);
  console.log(
    `Without ${breakage}: ${results.length - survivors.length} of ${results.length} fail.`,
  );
  survivors.forEach((result) => console.log(`  passes  ${label(result)}`));
  if (survivors.length === 0) break;
}
process.exitCode = survivors?.length ? 1 : 0;
