import * as clsx from 'clsx';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import type { Dependency, Edits, ExampleModule, SourceFile } from '../../demo/example-module';
import { isEditable } from '../editable';
import { cleanSource, isTooLarge, TOO_LARGE } from '../source-text';
import { compileCss } from './compile-css';
import { compileScript } from './compile-script';

const ALWAYS_AVAILABLE: Record<string, Dependency> = {
  react: { kind: 'library', exports: react },
  // Each demo puts its own copy here.
  'react-dom': { kind: 'library', exports: {} },
  'react/jsx-runtime': { kind: 'library', exports: jsxRuntime },
  clsx: { kind: 'library', exports: clsx },
};

async function moduleOf(file: SourceFile & Dependency): Promise<ExampleModule | undefined> {
  if (file.kind === 'lazy') return file.download();
  return file.kind === 'example' ? file : undefined;
}

/**
 * Compiles every editable file of a demo, from its draft if it has one. Rejects with a message for
 * the reader. A file can import whatever any of `files` or `alsoImportsOf` does.
 */
export async function compileEdits(
  files: SourceFile[],
  draftOf: (name: string) => string | undefined,
  alsoImportsOf: SourceFile[] = [],
): Promise<Edits> {
  const editable = files.filter(isEditable);
  const modules = await Promise.all(
    [...editable, ...alsoImportsOf.filter(isEditable)].map(moduleOf),
  );
  const available = { ...ALWAYS_AVAILABLE };
  for (const module of modules) Object.assign(available, module?.dependencies);

  return new Map(
    editable.map(({ name, source: original }, index) => {
      const source = cleanSource(draftOf(name) ?? original);
      if (isTooLarge(source)) throw new Error(`${name} is too large. ${TOO_LARGE}`);
      const module = modules[index];
      return [name, module ? compileScript(module, source, available) : compileCss(name, source)];
    }),
  );
}
