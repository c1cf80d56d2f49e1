import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findReactError, REACT_ERRORS } from '../../src/search/react-errors.ts';

const FLIGHT = 'react-server-dom-webpack/cjs/react-server-dom-webpack-client';
/** Each build that has numbers, and one with the same functions that has the messages. */
const BUILDS = [
  ['react-dom/cjs/react-dom-client.production.js', 'react-dom/cjs/react-dom-client.development.js'],
  [`${FLIGHT}.browser.production.js`, `${FLIGHT}.edge.production.js`],
];

/** For each top-level function, the code after each `Error(` in it, in order. */
function errorsByFunction(file: string) {
  const code = readFileSync(`node_modules/${file}`, 'utf8');
  const indent = file.includes('development') ? '    ' : '';
  const functions = new RegExp(
    String.raw`^${indent}(?:function |exports\.(?=\w+ = function))(\w+)[^\n]*(?<!\{\};?)\n.*?^${indent}\}`,
    'gms',
  );
  return new Map(
    [...code.matchAll(functions)].map(([body, name]) => [
      name,
      body.split(/\bError\(\s*/).slice(1),
    ]),
  );
}

const messages = new Map<number, string[]>();
for (const [minified, readable] of BUILDS) {
  const spelledOut = errorsByFunction(readable);
  for (const [name, errors] of errorsByFunction(minified)) {
    const twins = spelledOut.get(name) ?? [];
    for (const [index, error] of errors.entries()) {
      const number = Number(/^formatProdErrorMessage\(\s*(\d+)/.exec(error)?.[1]);
      // A few functions make extra errors in development, so there the place says nothing.
      const found = twins.length === errors.length ? [twins[index]] : twins;
      messages.set(number, [...(messages.get(number) ?? []), ...found]);
    }
  }
}

test.each([...REACT_ERRORS])('the installed React throws #%i for "%s"', (number, message) => {
  expect(messages.get(number)).toContainEqual(expect.stringContaining(message));
});

test.each([
  'Uncaught Error: Minified React error #185; visit the docs',
  'react error 185',
  '#185',
  'https://react.dev/errors/185?args[]=',
  'https://reactjs.org/docs/error-decoder.html?invariant=185',
])('the number is found in "%s"', (text) => {
  expect(findReactError(text)).toEqual({ number: 185, message: 'Maximum update depth exceeded' });
});

test.each(['React 19 form', 'error 418 from my API', 'color: #185', 'App.tsx:185:3'])(
  '"%s" has no number',
  (text) => expect(findReactError(text)).toBeUndefined(),
);
