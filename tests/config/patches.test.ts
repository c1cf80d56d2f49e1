// See "Patches" in docs/upgrading.md.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  asFunction,
  asOneOfMany,
  REACT_DOM_CLIENT,
  reactDomFactory,
} from '../../scripts/vite/react-dom-factory.ts';
import { FLIGHT_CLIENT, flightClientFactory } from '../../scripts/vite/server-runtime.ts';

const read = (file) => readFileSync(file, 'utf8');

describe('says so when it no longer fits', () => {
  const client = read(REACT_DOM_CLIENT);
  const patch = (source) => asFunction('evaluate', asOneOfMany(source));

  test.each([
    'use strict',
    'process.env.NODE_ENV',
    'IS_REACT_ACT_ENVIRONMENT',
    '._current',
    '__REACT_DEVTOOLS_GLOBAL_HOOK__',
    '__reactDisabledLog',
  ])('React DOM without %s', (text) => {
    expect(() => patch(client.replaceAll(text, 'renamed'))).toThrow('no longer fits');
  });

  test('React DOM that reaches a context in a new way', () => {
    expect(() => patch(client)).not.toThrow();
    expect(() => patch(`${client}\ncontexts[0]._currentValue;`)).toThrow('no longer fits');
  });

  test('a build in which the page loads React DOM from another file', () => {
    expect(reactDomFactory().renderStart).toThrow('no longer fits');
  });

  test('a Flight client that loads modules in a new way', () => {
    const source = read(FLIGHT_CLIENT).replaceAll('__webpack_require__', 'load');
    expect(() => flightClientFactory(source)).toThrow('no longer fits');
  });
});

describe('is still needed', () => {
  test('MSW fails to load where storage is blocked', () => {
    const code = `Object.defineProperty(globalThis, 'localStorage', { get() { throw new Error('Blocked') } });
      globalThis.process = undefined; // So that MSW takes this for a browser.
      await import('msw');`;
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', code]);
    const advice = 'Remove the script from .storybook/preview-head.html';
    expect(String(stderr), advice).toContain('Error: Blocked');
  });

  test("the docs addon's entry imports its whole renderer", () => {
    const entry = read('node_modules/@storybook/addon-docs/dist/index.js');
    expect(entry, 'Use addonDocs() in .storybook/preview.ts').toMatch(/import \{\s*DocsRenderer/);
  });

  test("the Flight client takes its modules from Webpack's global", () => {
    const advice = 'Import the Flight client as it is, in scripts/vite/server-runtime.ts';
    expect(read(FLIGHT_CLIENT), advice).toMatch(/[^.]__webpack_require__\(/);
  });
});
