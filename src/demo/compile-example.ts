import { transform } from 'sucrase';

export type Directive = 'use client' | 'use server';

export interface CompiledExample {
  /** CommonJS, line for line with the source. `import()` has become `importLazily()`. */
  body: string;
  imports: string[];
  lazyImports: string[];
  exports: string[];
  directive?: Directive;
}

// Each pattern matches the shape that Sucrase emits, so look-alike text in a string is left alone.
const STATIC_IMPORT = /(?:var _\w+ = |^\s*|;\s*)require\(["']([^"']+)["']\);/gm;
const LAZY_IMPORT = /\bimport\((?=\s*["'](\.[^"']+)["'])/g;
const EXPORT = /\bexports\.\s*(\w+) =/g;
// A directive counts only at the top of the file, below nothing but comments.
const DIRECTIVE = /^(?:\s|\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*["'](use client|use server)["']/;

function captures(code: string, pattern: RegExp): string[] {
  return [...new Set(Array.from(code.matchAll(pattern), (match) => match[1] ?? ''))];
}

/** Compiles an example to a function body, and lists what it imports and exports. */
export function compileExample(source: string, fileName: string): CompiledExample {
  const { code } = transform(source, {
    transforms: fileName.endsWith('x')
      ? ['typescript', 'jsx', 'imports']
      : ['typescript', 'imports'],
    jsxRuntime: 'automatic',
    // Picks `jsx()` over `jsxDEV()`. React's development build warns through either.
    production: true,
    disableESTransforms: true,
    preserveDynamicImport: true,
    filePath: fileName,
  });
  return {
    body: code.replace('"use strict";', '').replace(LAZY_IMPORT, 'importLazily('),
    imports: captures(code.replaceAll(';', ';\n'), STATIC_IMPORT),
    lazyImports: captures(code, LAZY_IMPORT),
    exports: captures(code, EXPORT),
    directive: DIRECTIVE.exec(source)?.[1] as Directive | undefined,
  };
}
