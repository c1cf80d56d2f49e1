import { rolldown } from 'rolldown';
import type { Plugin } from 'vite';
import { SCOPED_GLOBALS } from '../../src/demo/scoped-global-names.ts';
import { dependOn } from './depend-on.ts';

const PREFIX = 'virtual:scoped-library/';

/**
 * Libraries that keep a cache, set timers or fetch by themselves. Each demo evaluates its own copy,
 * on its own clock and network. The entry points in one list share their internals.
 */
const FAMILIES = [
  ['swr', 'swr/mutation'],
  ['@tanstack/react-query'],
  // It warns when its own checks take 32 ms, which on a real clock a busy machine could cause.
  ['@reduxjs/toolkit'],
  ['@apollo/client', '@apollo/client/react'],
];

/** The module that holds a library's `ScopedLibrary`, if it is one of those above. */
export function scopedLibraryId(specifier: string): string | undefined {
  const family = FAMILIES.find((entries) => entries.includes(specifier));
  return family && PREFIX + family[0];
}

/** One CommonJS file, which exports each entry point under its own name, and its sources. */
async function bundle(entries: string[]): Promise<{ code: string; moduleIds: string[] }> {
  const build = await rolldown({
    input: 'entries',
    platform: 'browser',
    external: ['react', 'react/jsx-runtime'],
    resolve: { conditionNames: ['browser', 'development', 'import', 'module', 'default'] },
    transform: { define: { 'process.env.NODE_ENV': '"development"' } },
    checks: { moduleLevelDirective: false },
    plugins: [
      {
        name: 'entries',
        resolveId: (id) => (id === 'entries' ? id : null),
        load: (id) =>
          id === 'entries'
            ? entries.map((entry) => `export * as "${entry}" from "${entry}";`).join('\n')
            : null,
      },
    ],
  });
  const { output } = await build.generate({ format: 'cjs', comments: false, strict: false });
  await build.close();
  return output[0];
}

export function scopedLibraries(): Plugin {
  return {
    name: 'scoped-libraries',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    async load(id) {
      const entries = FAMILIES.find((family) => id === `\0${PREFIX}${family[0]}`);
      if (!entries) return null;
      const library = await bundle(entries);
      dependOn(this, [import.meta.filename, ...library.moduleIds]);
      // The inner function lets the library declare a name that is also a parameter.
      const code = `import * as react from 'react';
        import * as jsxRuntime from 'react/jsx-runtime';
        export default {
          kind: 'scoped-library',
          imports: { react, 'react/jsx-runtime': jsxRuntime },
          evaluate: (exports, require, { ${SCOPED_GLOBALS.join()} }) => (() => {
            ${library.code}
          })(),
        };`;
      return { code, map: { mappings: '' } };
    },
  };
}
