import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { usesPinnedBrowser } from '../../scripts/browser/find-browser.ts';

// An installed browser draws differently, so it never compares against the pinned one's pictures.
export const PLATFORM = `${process.platform}-${process.arch}${usesPinnedBrowser() ? '' : '-installed'}`;
export const BASELINES = join(import.meta.dirname, 'baselines', PLATFORM);

/** The pinned browser always has baselines: there, a missing folder is a failure. */
export const hasBaselines = usesPinnedBrowser() || existsSync(BASELINES);

/** In Playwright's output folder, which it empties before each run. */
export function differencesFolder({ project }: { project: { outputDir: string } }): string {
  return join(project.outputDir, 'screenshots');
}
