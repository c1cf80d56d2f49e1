import { msw } from 'msw/vite';
import { defineConfig } from 'vite';
import { breakage, brokenRecordings } from './scripts/vite/breakages.ts';
import { exampleModules } from './scripts/vite/example-modules.ts';
import { lessonText } from './scripts/vite/lesson-text.ts';
import { reactDomFactory } from './scripts/vite/react-dom-factory.ts';
import { scopedLibraries } from './scripts/vite/scoped-libraries.ts';
import { serverRuntime } from './scripts/vite/server-runtime.ts';

export default defineConfig({
  plugins: [
    exampleModules(breakage(process.env.BREAK_EXAMPLES)),
    brokenRecordings(process.env.BREAK_EXAMPLES),
    lessonText(),
    reactDomFactory(),
    scopedLibraries(),
    serverRuntime(),
    msw({ mode: 'worker-only' }),
  ],
  server: { watch: { ignored: ['**/.next/**', '**/*.sqlite*'] } },
  optimizeDeps: {
    // Finding a dependency late makes Vite reload the page, in the middle of a test.
    entries: [
      'src/**/*.{ts,tsx}',
      'mocks/**/*.ts',
      '!**/*.test.*',
      '!src/next-*/**',
      '!src/server/worker/**',
    ],
    include: ['react/jsx-runtime', 'react/jsx-dev-runtime'],
  },
});
