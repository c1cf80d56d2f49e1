import { expect, test } from 'vitest';
import { chooseVersions } from './choose-versions.ts';
import { failuresIn, hasBehaviourChanged, section } from './report.ts';

const REGISTRY = {
  react: { latest: '19.9.0', canary: '20.0.0-canary', '19.1.0': '19.1.0', '16.0.0': '16.0.0' },
  next: { latest: '17.0.0', canary: '17.1.0-canary', '16.0.0': '16.0.0' },
  '@some/library': { latest: '3.0.0', canary: '4.0.0-canary' },
};
const choose = (...args) =>
  Object.fromEntries(
    chooseVersions(['@some/library'], args, (name, wanted) => REGISTRY[name][wanted]),
  );

test.each([
  [[], ['19.9.0', '17.0.0', '3.0.0']],
  [['canary'], ['20.0.0-canary', '17.1.0-canary', '3.0.0']],
  [['19.1.0'], ['19.1.0', '17.0.0', '3.0.0']],
  [['16.0.0'], ['19.9.0', '16.0.0', '3.0.0']],
  [
    ['next@canary', '@some/library@canary'],
    ['19.9.0', '17.1.0-canary', '4.0.0-canary'],
  ],
])('%j chooses %j', (args, [react, next, library]) => {
  expect(choose(...args)).toEqual({
    ...{ react, 'react-dom': react, 'react-server-dom-webpack': react },
    ...{ next, '@some/library': library },
  });
});

test.each([
  ['19.99.0', 'no version or tag "19.99.0" of react or next'],
  ['vue@3', 'No lesson teaches vue'],
  ['--help', 'is no version or tag'],
  ['react@', 'is no version or tag'],
])('%s is refused', (arg, reason) => {
  expect(() => choose(arg)).toThrow(reason);
});

test('the report has each failed claim under its lesson, and each file that did not load', () => {
  const message =
    'Error: \n\u001b[34mClick to debug the error in Storybook: x\u001b[39m\n\nNo heading\n    at play';
  const assertionResults = [
    { title: 'It holds', status: 'passed' },
    { title: 'It does not', status: 'failed', failureMessages: [message] },
  ];
  const testResults = [
    { name: '/copy/b.tsx', status: 'failed', assertionResults: [], message: 'No such export' },
    { name: '/copy/a.tsx', status: 'failed', assertionResults },
  ];
  const lines = section('Claims', failuresIn({ testResults }, '/copy'), (file) => `Lesson ${file}`);
  expect(lines.join('\n')).toBe(`
== Claims ==

Lesson a.tsx
  ✗ It does not
      No heading

Lesson b.tsx
  ✗ Its file did not load, so none of its tests ran
      No such export`);
});

test('a new version alone is no change of behaviour', () => {
  const recording = (next, status) => JSON.stringify({ next, steps: [{ status }] });
  expect(hasBehaviourChanged(recording('1', 200), recording('2', 200))).toBe(false);
  expect(hasBehaviourChanged(recording('1', 200), recording('1', 404))).toBe(true);
});
