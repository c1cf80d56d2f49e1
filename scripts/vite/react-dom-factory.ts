import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const ID = 'virtual:react-dom-factory';
const SHADOWED = 'console, reportError, __REACT_DEVTOOLS_GLOBAL_HOOK__';

// A renderer keeps a context's current value on the context object, which has room for two
// renderers. Demos share their libraries' contexts, so each copy gets slots of its own.
const CONTEXT_SLOT = /\b([\w.]+)\.(_currentValue|_currentRenderer)\b/g;

function wrap(name: string, file: string): string {
  const folder = dirname(createRequire(import.meta.url).resolve('react-dom/package.json'));
  const code = readFileSync(join(folder, 'cjs', file), 'utf8')
    .replace('"use strict";', '')
    .replaceAll('process.env.NODE_ENV', '"development"')
    // This one changes over time, so it is read where it is used.
    .replaceAll('IS_REACT_ACT_ENVIRONMENT', 'globals.$&')
    .replace(CONTEXT_SLOT, 'slotsOf($1).$2');
  return `export function ${name}(exports, require, globals, slotsOf) {
    const { ${SHADOWED} } = globals;\n${code}\n}`;
}

// The page's own copy comes from the same function, so that the site ships React DOM once.
const PAGE_COPY = `const modules = {
  scheduler: require('scheduler'),
  react: require('react'),
  'react-dom': require('react-dom'),
};
require('${ID}').evaluateReactDomClient(module.exports, (name) => modules[name], globalThis, (context) => context);`;

/** Serves the installed React DOM as two functions, so that each demo can evaluate its own copy. */
export function reactDomFactory(): Plugin {
  return {
    name: 'react-dom-factory',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id.endsWith('/react-dom/cjs/react-dom-client.development.js')) return PAGE_COPY;
      if (id !== `\0${ID}`) return null;
      const code = [
        wrap('evaluateReactDom', 'react-dom.development.js'),
        wrap('evaluateReactDomClient', 'react-dom-client.development.js'),
      ].join('\n');
      return { code, map: { mappings: '' } };
    },
  };
}
