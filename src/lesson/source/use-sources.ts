import { useEffect, useState } from 'react';
import type { Demo } from '../../demo/demo';
import type { SourceFile } from '../../demo/example-module';

/** The files that a demo has run. They stay on show while Reset replaces the demo. */
export function useSources(demo: Demo | undefined): SourceFile[] {
  const [files, setFiles] = useState<SourceFile[]>([]);
  useEffect(() => {
    if (!demo) return;
    const update = (): void =>
      setFiles((known) => (demo.sources.length > known.length ? demo.sources : known));
    update();
    return demo.subscribe(update);
  }, [demo]);
  return files;
}
