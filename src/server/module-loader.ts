import type { Exports } from '../demo/example-module';
import type { Program, ProgramFile } from './protocol';

interface LoaderOptions {
  program: Program;
  /** For error messages. */
  side: 'server' | 'browser';
  globals: object;
  libraries: Record<string, object>;
  /** Gives references in place of a file that belongs to the other side. */
  referencesFor?: (name: string, file: ProgramFile) => Exports | undefined;
  onEvaluated?: (name: string, file: ProgramFile, exports: Exports) => void;
}

export type LoadModule = (name: string) => Exports;

// Sucrase calls an import as `_react.useState.call(void 0, …)`. In the form that bundlers use, a
// missing export is named in the error: "useState is not a function".
const IMPORTED_CALL = /\b(_\w+\.\w+)\.call\(void 0, /g;

/** Evaluates a program's files for one side, each once, when they are first asked for. */
export function createLoader(options: LoaderOptions): LoadModule {
  const { program, side, globals, libraries, referencesFor, onEvaluated } = options;
  const instances = new Map<string, Exports>();

  function evaluate(name: string, file: ProgramFile, exports: Exports): void {
    const require = (specifier: string): object => {
      const imported = file.imports[specifier];
      const found = imported ? load(imported) : libraries[specifier];
      if (!found) throw new Error(`${name} cannot import "${specifier}" in the demo's ${side}.`);
      return found;
    };
    const scope = { ...globals, exports, require };
    const body = file.body.replace(IMPORTED_CALL, '(0, $1)(');
    const code = `(() => { 'use strict'; ${body}\n})();\n//# sourceURL=${side}/${name}`;
    new Function(`{ ${Object.keys(scope).join()} }`, code)(scope);
    onEvaluated?.(name, file, exports);
  }

  function load(name: string): Exports {
    const file = program[name];
    if (!file) throw new Error(`This story has no file named ${name}.`);
    const existing = instances.get(name);
    if (existing) return existing;

    const references = referencesFor?.(name, file);
    const exports = references ?? {};
    instances.set(name, exports);
    try {
      if (!references) evaluate(name, file, exports);
    } catch (error) {
      // The next request must meet the same error, not half a module.
      instances.delete(name);
      throw error;
    }
    return exports;
  }

  return load;
}
