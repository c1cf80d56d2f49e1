import { expect, test } from 'vitest';
import { compileExample } from './compile-example';

const SOURCE = `import { lazy } from 'react';
import type { Row } from './types';
import './cart.css';
import styles from "./cart.module.css";

const Chart = lazy(() => import('./Chart'));
export const LIMIT = 3;
export default function Cart(props: { rows: Row[] }) {
  return <Chart className={styles.cart} title="require('fs')" {...props} />;
}
`;

test.each([
  ["'use client';", 'use client'],
  ['// Why\r\n/* More */\n"use server";', 'use server'],
  ["import 'x';\n'use client';", undefined],
  ["// 'use client';\n", undefined],
  ["/* a */ export function f() { /* b */ 'use server'; }", undefined],
])('the directive of %j is %s', (source, directive) => {
  expect(compileExample(source, 'file.ts').directive).toBe(directive);
});

test.each([
  ['Unix', SOURCE],
  ['Windows', SOURCE.replaceAll('\n', '\r\n')],
])(
  'imports and exports are found, and lines keep their numbers, with %s line ends',
  (_, source) => {
    const { body, imports, lazyImports, exports } = compileExample(source, 'Cart.tsx');
    expect(imports).toEqual(['react/jsx-runtime', 'react', './cart.css', './cart.module.css']);
    expect(lazyImports).toEqual(['./Chart']);
    expect(exports).toEqual(['LIMIT', 'default']);
    expect(body.split('\n')[5]).toContain("importLazily('./Chart')");
  },
);

test('a syntax error names the file and the line', () => {
  expect(() => compileExample('\n\nconst = 1;', 'Cart.tsx')).toThrow(/Cart\.tsx.*\(3:/);
});
