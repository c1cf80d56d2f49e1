// `npm run test:changed`: the part of `npm test` that the unpushed work can affect.
import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { npmCommand } from '../npm.ts';
import {
  affectedLessons,
  affectedScenarios,
  affectsHarness,
  isDocument,
  isTraceable,
} from './affected.ts';
import { changedFiles } from './changed-files.ts';
import { SEED } from './sample.ts';
import { builtSuites, runSuites, type Step } from './suites.ts';

const read = (file: string): string => readFileSync(file, 'utf8');

/** A build that fails is the result, and ends the run. */
function build(): void {
  console.log('Building the site…');
  const { status, stdout, stderr } = spawnSync(process.execPath, npmCommand(['run', 'build']));
  if (status === 0) return;
  console.error(`${stdout}${stderr}\nFailed: build`);
  process.exit(1);
}

function lessonSteps(files: string[]): Step[] {
  build();
  const lessons = affectedLessons(
    files,
    JSON.parse(read('storybook-static/preview-stats.json')),
    JSON.parse(read('storybook-static/index.json')),
  );
  console.log(`Lessons affected: ${lessons.join(', ') || 'none'}`);
  const tests = lessons.map((lesson) => `(story|page) ${RegExp.escape(lesson)}--`);
  return [builtSuites(`--grep=${[...tests, '@whole-index'].join('|')}`)];
}

function otherSteps(files: string[]): Step[] {
  const scenarios = globSync('tests/next/scenarios/**/*.test.ts').map(
    (file) => [file.replaceAll('\\', '/'), read(file)] as const,
  );
  const recordings = affectedScenarios(files, new Map(scenarios));
  const steps: Step[] = [['test:unit']];
  if (files.some(affectsHarness)) steps.push(['test:harness']);
  if (recordings.length > 0) steps.push(['test:next', ...recordings]);
  return steps;
}

/** The two lists of steps to run, if there are any. */
function plan(): [Step[], Step[]] | undefined {
  try {
    const { files: all, scope } = changedFiles();
    console.log(`Files that are ${scope}: ${all.length}`);
    const files = all.filter((file) => !isDocument(file));
    const other = files.find((file) => !isTraceable(file));
    if (other) throw new Error(`${other} is no part of a lesson, so it could affect any.`);
    return files.length > 0 ? [lessonSteps(files), otherSteps(files)] : undefined;
  } catch (reason) {
    console.log(`Running everything. ${(reason as Error).message.trim().split('\n').at(-1)}`);
    return [[['test']], []];
  }
}

const steps = plan();
if (steps) await runSuites(...steps, SEED);
else console.log('Nothing that is tested has changed.');
