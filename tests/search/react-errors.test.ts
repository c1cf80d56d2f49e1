import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findReactError, REACT_ERRORS } from '../../src/search/react-errors.ts';

const BUILDS = [
  'react-dom/cjs/react-dom-client',
  'react-server-dom-webpack/cjs/react-server-dom-webpack-client.browser',
];

/** For each top-level function, the start of every error that it makes, in order. */
function errorsByFunction(build: string, mode: 'production' | 'development') {
  const code = readFileSync(`node_modules/${build}.${mode}.js`, 'utf8');
  const functions =
    mode === 'production'
      ? /^(?:function |exports\.)(\w+).*?^\}/gms
      : /^ {4}(?:function |exports\.)(\w+).*?^ {4}\}/gms;
  return new Map(
    [...code.matchAll(functions)].map(([body, name]) => [
      name,
      body.split(/\bError\(\s*/).slice(1),
    ]),
  );
}

// The two builds have the same functions. Where one has a number, the other has the message.
const messages = new Map<number, string[]>();
for (const build of BUILDS) {
  const development = errorsByFunction(build, 'development');
  for (const [name, errors] of errorsByFunction(build, 'production')) {
    const twins = development.get(name.replace(/Prod$/, 'Dev')) ?? [];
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
