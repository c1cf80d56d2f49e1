import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const ID = 'virtual:react-dom-factory';
const SHADOWED = 'console, reportError, __REACT_DEVTOOLS_GLOBAL_HOOK__, IS_REACT_ACT_ENVIRONMENT';

// A renderer keeps a context's current value on the context object, which has room for two
// renderers. Demos share their libraries' contexts, so each copy gets slots of its own.
const CONTEXT_SLOT = /\b([\w.]+)\.(_currentValue|_currentRenderer)\b/g;

function wrap(name: string, file: string): string {
  const folder = dirname(createRequire(import.meta.url).resolve('react-dom/package.json'));
  const code = readFileSync(join(folder, 'cjs', file), 'utf8')
    .replace('"use strict";', '')
    .replaceAll('process.env.NODE_ENV', '"development"')
    .replace(CONTEXT_SLOT, 'slotsOf($1).$2');
  return `export function ${name}(exports, require, { ${SHADOWED}, slotsOf }) {\n${code}\n}`;
}

/** Serves the installed React DOM as two functions, so that each demo can evaluate its own copy. */
export function reactDomFactory(): Plugin {
  return {
    name: 'react-dom-factory',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id !== `\0${ID}`) return null;
      const code = [
        wrap('evaluateReactDom', 'react-dom.development.js'),
        wrap('evaluateReactDomClient', 'react-dom-client.development.js'),
      ].join('\n');
      return { code, map: { mappings: '' } };
    },
  };
}
