import { defineConfig } from 'vite';
import { licenses } from './licenses.ts';

/** The command as one file, so that the package has no dependencies. Their licences go beside it. */
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  plugins: [licenses({ fileName: 'LICENSES.md' })],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    ssrEmitAssets: true,
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'cli.js' } },
  },
});
