import * as fc from 'fast-check';
import { createElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { expect, test } from 'vitest';
import { compile } from './compile';

const word = fc.stringMatching(/^[a-z]{1,8}$/);
const scraps = [
  '<p',
  '<>',
  '</p>',
  '</>',
  '>',
  '/>',
  '{',
  '}',
  '"',
  '=',
  '(',
  ' a',
  '...',
  '\n',
  '&',
  '🙂',
];

test('both runtimes make the element that was written', async () => {
  await fc.assert(
    fc.property(word, word, word, (type, key, text) => {
      const { automatic, classic } = compile(
        `<${type} key="${key}">${text}</${type}>`,
      );
      const [, call] = automatic.split('\n');
      const expected = { type, key, props: { children: text } };
      expect(
        new Function('_jsx', `return ${call}`)(jsx),
      ).toMatchObject(expected);
      expect(
        new Function('React', `return ${classic}`)({
          createElement,
        }),
      ).toMatchObject(expected);
    }),
    { seed: 1 },
  );
});

test('half-typed JSX gives code, or a message with the cause', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...scraps)), (parts) => {
      const source = parts.join('');
      const result = compile(source);
      if ('automatic' in result) return;
      // Sucrase gives no position for a few mistakes, such as `<p</>`.
      if (
        /^Cannot compile this: Unexpected token/.test(
          result.problem,
        )
      )
        return;
      const [, line] = /^Syntax error on line (\d+): \S/.exec(
        result.problem,
      );
      expect(result.line).toBe(source.split('\n')[line - 1].trim());
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('nesting too deep for the compiler gives a message', () => {
  expect(compile('<p>'.repeat(50_000)).problem).toMatch(
    /^Cannot compile this/,
  );
});

test('Sucrase does not check the name of a closing tag', () => {
  expect(compile('<b>Tea</i>')).toEqual(compile('<b>Tea</b>'));
});
