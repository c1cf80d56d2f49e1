import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import storybook from 'eslint-plugin-storybook';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports run one way: each folder may import itself and those listed here, and no other. */
const MAY_IMPORT = {
  mocks: [],
  'src/cli': [],
  'src/styles': [],
  'src/instruments': ['mocks'],
  'src/demo': ['instruments', 'mocks'],
  'src/editor': ['demo'],
  'src/server': ['demo', 'instruments'],
  'src/replay': ['demo', 'mocks'],
  'src/cache-explorer': ['replay', 'mocks'],
  'src/lesson': ['demo', 'editor', 'instruments', 'styles', 'mocks'],
  'src/search': ['lesson'],
};
const ENGINE = Object.keys(MAY_IMPORT).map((folder) => folder.replace('src/', ''));
const TAUGHT = ['examples', 'next-app', 'next-variants'];

const importOf = (folders) => `^((\\.\\./)+(src/)?|#)(${folders.join('|')})(/|$)`;

function forbidImports(files, regex, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

function allowImports([folder, allowed]) {
  const others = [...ENGINE, ...TAUGHT, 'stories', 'scripts'].filter(
    (name) => !allowed.includes(name) && name !== folder.replace('src/', ''),
  );
  const message = `${folder} may import ${allowed.join(', ') || 'no other folder'}.`;
  return forbidImports([`${folder}/**`], importOf(others), message);
}

export default defineConfig(
  globalIgnores([
    'storybook-static',
    'dist',
    'reports',
    '**/{.next,out,next-env.d.ts}',
    '!.storybook',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  storybook.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
  },
  {
    files: ['{src,mocks,scripts,stories}/**/*.{ts,tsx}'],
    // An example's components read better with their return type inferred.
    ignores: ['src/{examples,next-app,next-variants}/**/*.tsx', '**/*.test.*'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name=fc][callee.property.name=assert]',
          message: 'Await fc.assert, or a failing property leaves its test green.',
        },
      ],
    },
  },
  {
    files: ['**/*.starter.{ts,tsx}'],
    // A starter is unfinished on purpose, and a comment that disabled a rule would give its bug away.
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      ...Object.fromEntries(
        Object.keys(reactHooks.configs.flat.recommended.rules).map((rule) => [rule, 'off']),
      ),
    },
  },
  forbidImports(['**/*.{js,ts,tsx}'], '(^|/)stories(/|$)', 'Nothing imports stories.'),
  Object.entries(MAY_IMPORT).map(allowImports),
  forbidImports(
    [`src/{${TAUGHT.join()}}/**`],
    `${importOf([...ENGINE, 'stories'])}|(^|/|#)(@?\\.?storybook|msw)(/|$)`,
    'An example must work when it is pasted into an app.',
  ),
);
