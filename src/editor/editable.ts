import type { Dependency, SourceFile } from '../demo/example-module';

/** Only an example's own files can be edited. Other tabs are text that the demo does not run. */
export function isEditable(file: SourceFile): file is SourceFile & Dependency {
  return 'kind' in file;
}
