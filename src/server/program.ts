import { originOf, type ExampleModule, type SourceFile } from '../demo/example-module';
import type { ExportName, Program } from './protocol';

function originOfExport(imported: unknown): { module: ExampleModule; name: string } {
  const origin = originOf(imported);
  if (!origin) throw new Error('A server story takes only things imported from src/examples.');
  return origin;
}

export function exportNameOf(imported: unknown): ExportName {
  const { module, name } = originOfExport(imported);
  return { file: module.name, name };
}

function importedExamples({ dependencies }: ExampleModule): [string, ExampleModule][] {
  return Object.entries(dependencies).flatMap(([specifier, each]) =>
    each.kind === 'example' ? [[specifier, each] as [string, ExampleModule]] : [],
  );
}

function filesOf(entries: unknown[]): ExampleModule[] {
  return entries.filter(Boolean).map((entry) => originOfExport(entry).module);
}

/** The files of these exports, and every example file that they import. */
function reachableFrom(entries: unknown[]): ExampleModule[] {
  const modules = new Set(filesOf(entries));
  // A Set's iterator also visits what is added on the way.
  for (const module of modules) {
    for (const [, imported] of importedExamples(module)) modules.add(imported);
  }
  return [...modules];
}

export function programOf(entries: unknown[]): Program {
  const program: Program = {};
  for (const module of reachableFrom(entries)) {
    const { name, body, exports, directive } = module;
    if (name in program) throw new Error(`Two files of this story are named ${name}.`);
    const imports = importedExamples(module).map(([specifier, each]) => [specifier, each.name]);
    program[name] = { body, exports, directive, imports: Object.fromEntries(imports) };
  }
  return program;
}

/** The libraries that those files import, as the page has loaded them. */
export function pageLibrariesOf(entries: unknown[]): Record<string, object> {
  const libraries = reachableFrom(entries)
    .flatMap(({ dependencies }) => Object.entries(dependencies))
    .flatMap(([specifier, each]) => (each.kind === 'library' ? [[specifier, each.exports]] : []));
  return Object.fromEntries(libraries);
}

type Side = 'server' | 'browser';

const SIDE_OF_DIRECTIVE = { 'use client': 'browser', 'use server': 'server' } as const;

/** A story's files, each with the side it runs on: its importer's, unless a directive moves it. */
export function sourcesBySide(entries: Record<Side, unknown[]>): SourceFile[] {
  const reached = { server: new Set<ExampleModule>(), browser: new Set<ExampleModule>() };

  function visit(module: ExampleModule, importer: Side): void {
    const side = module.directive ? SIDE_OF_DIRECTIVE[module.directive] : importer;
    if (reached[side].has(module)) return;
    reached[side].add(module);
    for (const [, imported] of importedExamples(module)) visit(imported, side);
  }
  for (const side of ['server', 'browser'] as const) {
    for (const module of filesOf(entries[side])) visit(module, side);
  }

  return reachableFrom([...entries.server, ...entries.browser]).map((module) => {
    const { name, source } = module;
    if (!reached.server.has(module)) return { name, source, side: 'browser' };
    return { name, source, side: reached.browser.has(module) ? 'both' : 'server' };
  });
}
