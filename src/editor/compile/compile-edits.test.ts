import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileEdits } from './compile-edits';

const row = { kind: 'example', name: 'Row.tsx', source: '', body: '', dependencies: {} };
const files = [
  { ...row, name: 'List.tsx', dependencies: { './Row': row } },
  row,
  { kind: 'css', name: 'list.css', source: '' },
  { kind: 'css-module', name: 'List.module.css', source: '' },
];

async function compile(name: string, source: string) {
  const edits = await compileEdits(files, (each) => (each === name ? source : undefined));
  return edits.get(name);
}

test.each([
  ['List.tsx', 'const a = 1;\nconst = 2;', /^List.tsx, line 2: Unexpected token/],
  ['List.tsx', 'let a;\n\nlet a;', /^List.tsx, line 3: .*already been declared/],
  ['List.tsx', '\nconst a = “b”;', /line 2: .*curly quotes/],
  ['List.tsx', '\nconst a = <p id=‘b’ />;', /line 2: .*curly quotes/],
  [
    'List.tsx',
    "\nimport _ from 'lodash'; _();",
    /line 2: "lodash" .* react, react-dom, clsx, .\/Row\.$/,
  ],
  ['List.tsx', "import a from 'constructor'; a();", /"constructor" is not available/],
  ['List.tsx', `// ${'é'.repeat(110_000)}`, /List.tsx is too large. .*200 KB/],
  ['List.tsx', '\nimport a from ‘b’;\na();', /line 2: .*curly quotes/],
  ['List.tsx', 'const a = (\n<p id=“b”>\n<b />\n</p>);', /line 2: .*curly quotes/],
  ['list.css', 'p {}\n} body { color: red }', /^list.css, line 2: This } closes nothing/],
  ['list.css', '\n\np { content: "}"', /^list.css, line 3: This { is never closed/],
  ['list.css', 'p { content: “a” }', /curly quotes/],
  ['List.module.css', '.a {\n composes: b }', /line 2: "b" must be a class defined above/],
])('a fault in %s is explained (%#)', async (name, source, message) => {
  await expect(compile(name, source)).rejects.toThrow(message);
});

test('curly quotes in text are fine', async () => {
  expect((await compile('List.tsx', 'export const a = <p>“Hi”</p>;')).body).toContain('“Hi”');
});

test('pasted code compiles as the clean code does', async () => {
  const clean = 'export const List = () => (\n  <p className="a b">\n    Hi there\n  </p>\n);\n';
  const expected = (await compile('List.tsx', clean)).body;
  const property = fc.asyncProperty(
    fc.constantFrom('', '\uFEFF'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.array(fc.constantFrom(' ', '\u00A0'), { minLength: 40 }),
    async (mark, lineEnd, spaces) => {
      const pasted = mark + clean.replaceAll('\n', lineEnd).replace(/ /g, () => spaces.pop());
      expect((await compile('List.tsx', pasted)).body).toBe(expected);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 30 });
});

test('a CSS module renames its classes, and nothing else', async () => {
  const source = '.a { margin: 0.5em }\n.b:hover, :global(.c) [id=".d"] .b { composes: a; top: 0 }';
  const { css, exports } = await compile('List.module.css', source);
  const [b, a] = exports.b.split(' ');
  expect(exports.default).toEqual({ a, b: `${b} ${a}` });
  expect(css).toBe(`.${a} { margin: 0.5em }\n.${b}:hover, .c [id=".d"] .${b} { top: 0 }`);
});
