import { defineConfig } from 'vite';

/** The command as one file, so that the package has no dependencies. Their licences go beside it. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    license: { fileName: 'LICENSES.md' },
    rolldownOptions: { output: { entryFileNames: 'cli.js' } },
  },
});
