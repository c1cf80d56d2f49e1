import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import storybook from 'eslint-plugin-storybook';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports run one way. `banned` are the folders and packages that `files` must not import. */
function forbidImports(files, banned, message) {
  const regex = `(^|/)(${banned.join('|')})(/|$)`;
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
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
  forbidImports(['**/*.{js,ts,tsx}'], ['stories'], 'Nothing imports stories.'),
  forbidImports(['mocks/**'], ['stories', 'src'], 'The mock API stands alone.'),
  forbidImports(['src/editor/**'], ['stories', 'lesson', 'examples'], 'The editor knows no page.'),
  forbidImports(
    ['src/demo/**'],
    ['stories', 'lesson', 'editor', 'examples'],
    'A demo knows no page.',
  ),
  forbidImports(
    ['src/instruments/**'],
    ['stories', 'lesson', 'demo', 'examples'],
    'Instruments know no demo and no page.',
  ),
  forbidImports(
    ['src/{examples,next-app,next-variants}/**'],
    ['stories', 'mocks', 'instruments', 'lesson', 'demo', '@?\\.?storybook', 'msw'],
    'An example must work when it is pasted into an app.',
  ),
);
