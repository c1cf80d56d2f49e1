import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const MODULES = join(import.meta.dirname, '../node_modules');

export interface Manifest {
  name: string;
  version: string;
  license?: string;
  licenses?: { type: string }[];
  author?: string | { name: string };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function installedVersion(name: string): string {
  return manifestOf(join(MODULES, name)).version;
}
