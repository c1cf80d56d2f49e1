import { stripVTControlCharacters } from 'node:util';
import type { JsonTestResults } from 'vitest/node';

export interface Failure {
  /** From the project's folder. */
  file: string;
  /** The claim, or the test's name. A file that did not load has none. */
  name?: string;
  reason: string;
}

const REASON_LINES = 5;

/** The start of an error, without Storybook's link to it, its stack or a dump of the DOM. */
function reasonIn(message = ''): string {
  const [summary = ''] = stripVTControlCharacters(message)
    .replace(/^.*\s*Click to debug.*/, '')
    .split(/\n\s*(?:at |Ignored nodes|Here are the)/);
  const lines = summary.split('\n').filter((line) => line.trim());
  return lines
    .slice(0, REASON_LINES)
    .map((line) => (line.length > 160 ? `${line.slice(0, 160)}…` : line))
    .join('\n');
}

export function failuresIn({ testResults }: JsonTestResults, root: string): Failure[] {
  return testResults.flatMap(({ name, status, message, assertionResults }) => {
    const file = name.slice(root.length + 1);
    const failed = assertionResults.filter((result) => result.status === 'failed');
    if (status === 'failed' && failed.length === 0) return [{ file, reason: reasonIn(message) }];
    return failed.map(({ title, failureMessages }) => ({
      file,
      name: title,
      reason: reasonIn(failureMessages?.[0]),
    }));
  });
}

/** Failures under a heading, grouped by the title of their file. Nothing if there are none. */
export function section(
  heading: string,
  failures: Failure[],
  titleOf = (file: string): string => file,
): string[] {
  if (failures.length === 0) return [];
  const sorted = failures.toSorted((one, other) => one.file.localeCompare(other.file));
  const groups = [...Map.groupBy(sorted, ({ file }) => titleOf(file))].flatMap(([title, own]) => [
    `\n${title}`,
    ...own.map(
      ({ name = 'Its file did not load, so none of its tests ran', reason }) =>
        `  ✗ ${name}\n${reason.replace(/^/gm, '      ')}`,
    ),
  ]);
  return [`\n== ${heading} ==`, ...groups];
}

/** Whether a recording differs in more than its version of Next.js. */
export function hasBehaviourChanged(before: string, after: string): boolean {
  const [one, other] = [before, after].map((json) => JSON.stringify(JSON.parse(json).steps));
  return one !== other;
}
