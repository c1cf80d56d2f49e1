import { isAbsolute } from 'node:path';
import type { Rolldown } from 'vite';

/** Every file that `dependOn` has been given. The licences are gathered from these too. */
export const inlinedFiles = new Set<string>();

/**
 * Declares files that went into the module being loaded, and that it does not import. Storybook puts
 * them in its module graph, which is how TurboSnap and `test:changed` know what a change affects.
 */
export function dependOn(plugin: Rolldown.PluginContext, files: string[]): void {
  if (plugin.environment.mode !== 'build') return;
  for (const file of files.filter(isAbsolute)) {
    plugin.addWatchFile(file);
    inlinedFiles.add(file);
  }
}
