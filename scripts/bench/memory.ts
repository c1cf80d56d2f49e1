import { globSync, readFileSync } from 'node:fs';

/** A process can end between being listed and being read. */
function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** Bytes held by a process and all below it, with shared pages counted once. Zero outside Linux. */
export function memoryOfTree(root: number | undefined): number {
  const processes = globSync('/proc/[0-9]*/status').map((file) => {
    const [, id, parent] = /^Pid:\s+(\d+)\nPPid:\s+(\d+)/m.exec(readIfThere(file)) ?? [];
    return { id: Number(id), parent: Number(parent) };
  });
  function memoryOf(id: number | undefined): number {
    const own = /^Pss:\s+(\d+) kB/m.exec(readIfThere(`/proc/${id}/smaps_rollup`))?.[1] ?? 0;
    const children = processes.filter(({ parent }) => parent === id);
    return children.reduce((sum, child) => sum + memoryOf(child.id), Number(own) * 1024);
  }
  return memoryOf(root);
}
