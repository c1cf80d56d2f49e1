// What a built Storybook carries besides the preview that Vite bundles.
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { MODULES } from '../installed.ts';

/** The sidebar, the toolbar and the panels, as far as they are published unminified. */
export function managerFiles(): string[] {
  const patterns = [
    'storybook/dist/{_browser-chunks,components,manager-api,router,theming}/**/*.js',
    'storybook/dist/core-server/presets/common-manager.js',
    '@storybook/addon-*/dist/{manager.js,_browser-chunks/*.js}',
  ];
  return globSync(patterns, { cwd: MODULES }).map((file) => join(MODULES, file));
}

/**
 * What no file names. The manager's share is read off Storybook's `devDependencies`, and off the
 * `require_…` functions in `storybook/dist/manager`. Look again after an upgrade of Storybook.
 */
export const UNNAMED_PACKAGES = [
  // The manager's typeface.
  '@fontsource/nunito-sans',
  // The minified part of the manager.
  '@react-aria/focus',
  '@react-aria/live-announcer',
  '@react-aria/overlays',
  '@react-stately/overlays',
  '@react-stately/tabs',
  '@storybook/icons',
  '@swc/helpers',
  'call-bind-apply-helpers',
  'call-bound',
  'compute-scroll-into-view',
  'downshift',
  'dunder-proto',
  'es-define-property',
  'es-errors',
  'es-object-atoms',
  'function-bind',
  'fuse.js',
  'get-intrinsic',
  'get-proto',
  'gopd',
  'has-symbols',
  'has-tostringtag',
  'hasown',
  'invariant',
  'is-function',
  'is-regex',
  'is-symbol',
  'math-intrinsics',
  'prop-types',
  'qrcode.react',
  'react-fast-compare',
  'react-helmet-async',
  'react-innertext',
  'safe-regex-test',
  'scroll',
  'scrollparent',
  'shallowequal',
  'tslib',
  // The helpers that the bundlers add.
  'esbuild',
  'rolldown',
  'vite',
];
