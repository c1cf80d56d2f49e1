import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { assertFits } from '../../src/assert-fits.ts';
import { dependOn } from './depend-on.ts';

const PATCH = 'scripts/vite/react-dom-factory.ts';
const ID = 'virtual:react-dom-factory';
const SHADOWED = ['console', 'reportError', '__REACT_DEVTOOLS_GLOBAL_HOOK__'];

const FOLDER = dirname(createRequire(import.meta.url).resolve('react-dom/package.json'));
export const REACT_DOM = join(FOLDER, 'cjs/react-dom.development.js');
export const REACT_DOM_CLIENT = join(FOLDER, 'cjs/react-dom-client.development.js');

// A renderer keeps a context's current value on the context object, which has room for two
// renderers. Demos share their libraries' contexts, so each copy gets slots of its own.
const CONTEXT_SLOT = /\b([\w.]+)\.(_currentValue|_currentRenderer)\b/g;
const SHARED_SLOT = /(?<!slotsOf\([\w.]+\))\.(_currentValue|_currentRenderer)\b/;

function rewrite(code: string, pattern: RegExp, replacement: string): string {
  assertFits(code.search(pattern) >= 0, PATCH, `React DOM's code to match ${pattern}`);
  return code.replace(pattern, replacement);
}

/** One of React DOM's files as a function, whose caller chooses its modules and globals. */
export function asFunction(name: string, source: string): string {
  let code = rewrite(source, /"use strict";/, '');
  code = rewrite(code, /process\.env\.NODE_ENV/g, '"development"');
  return `export function ${name}(exports, require, globals, slotsOf) {
    const { ${SHADOWED.join()} } = globals;\n${code}\n}`;
}

/** The client's code, made to run beside other copies of itself. */
export function asOneOfMany(source: string): string {
  for (const name of [...SHADOWED, '__reactDisabledLog']) {
    assertFits(source.includes(name), PATCH, `React DOM to use ${name}`);
  }
  // This one changes over time, so it is read where it is used.
  let code = rewrite(source, /IS_REACT_ACT_ENVIRONMENT/g, 'globals.$&');
  code = rewrite(code, CONTEXT_SLOT, 'slotsOf($1).$2');
  assertFits(!SHARED_SLOT.test(code), PATCH, "every use of a context's slots to be rewritten");
  return code;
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
  let hasReplacedPageCopy = false;
  return {
    name: 'react-dom-factory',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    load(id) {
      if (id.endsWith('/react-dom/cjs/react-dom-client.development.js')) {
        hasReplacedPageCopy = true;
        return PAGE_COPY;
      }
      if (id !== `\0${ID}`) return null;
      dependOn(this, [import.meta.filename, REACT_DOM, REACT_DOM_CLIENT]);
      const code = [
        asFunction('evaluateReactDom', readFileSync(REACT_DOM, 'utf8')),
        asFunction('evaluateReactDomClient', asOneOfMany(readFileSync(REACT_DOM_CLIENT, 'utf8'))),
      ].join('\n');
      return { code, map: { mappings: '' } };
    },
    renderStart() {
      assertFits(hasReplacedPageCopy, PATCH, 'the page to load react-dom-client.development.js');
    },
  };
}
