import type { SourceFile } from '../demo/example-module';

// `?untraced` is `?raw`. See scripts/vite/recordings.ts.
const files = import.meta.glob<string>(['../next-{app,variants}/**/*.{ts,tsx}', '!**/*.d.ts'], {
  query: '?untraced',
  import: 'default',
});

/** Files of the real Next.js apps, named from `src/`. Each tab has the file's path in its app. */
export function loadNextSources(paths: string[]): Promise<SourceFile[]> {
  return Promise.all(
    paths.map(async (path) => {
      const load = files[`../${path}`];
      if (!load) throw new Error(`There is no src/${path}.`);
      return { name: path.replace(/^next-(app|variants\/[^/]+)\//, ''), source: await load() };
    }),
  );
}
