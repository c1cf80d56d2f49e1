import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { licencesOf, toNotices } from '../licenses/notices.ts';
import { inlinedFiles } from './depend-on.ts';

interface Options {
  fileName: string;
  /** What is shipped beside the bundle. */
  beside?: () => { files: string[]; packages: string[] };
}

/**
 * Writes the licence of everything in the bundle, and fails the build if it lacks one. Vite's own
 * `build.license` misses fonts, what other plugins inline and what packages bundle.
 */
export function licenses({ fileName, beside }: Options): Plugin {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const { files = [], packages = [] } = beside?.() ?? {};
      const modules = [...this.getModuleIds()].map((id) => id.replace(/^\0|\?.*/g, ''));
      const assets = Object.values(bundle)
        .flatMap((output) => (output.type === 'asset' ? output.originalFileNames : []))
        .map((file) => resolve(this.environment.config.root, file));
      const notices = toNotices(
        licencesOf([...modules, ...assets, ...inlinedFiles, ...files], packages),
      );
      // A static host names no charset for a text file. The byte-order mark does.
      this.emitFile({ type: 'asset', fileName, source: `\uFEFF${notices}` });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${fileName}`, (_, response) => {
        response.setHeader('Content-Type', 'text/plain');
        response.end('The dev server bundles nothing. "npm run build" writes this file.');
      });
    },
  };
}
