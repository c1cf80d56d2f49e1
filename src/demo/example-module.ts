import { createElement, type ElementType, type ReactElement } from 'react';
import type { Directive } from './compile-example';
import { getRenderingScope } from './rendering-scope';
import type { ScopedGlobals } from './scoped-global-names';

export type Exports = Record<string, unknown>;

export interface SourceFile {
  name: string;
  source: string;
  /** Where it runs, in a story that has a server. */
  side?: 'server' | 'browser' | 'both';
}

/** An example file as the build delivers it: not yet evaluated. */
export interface ExampleModule extends SourceFile {
  kind: 'example';
  dependencies: Record<string, Dependency>;
  /** The source as CommonJS, from `compileExample`. */
  body: string;
  exports: string[];
  directive?: Directive;
}

/** A library that each demo evaluates for itself. It exports each entry point by name. */
export interface ScopedLibrary {
  kind: 'scoped-library';
  imports: Record<string, object>;
  evaluate(exports: Exports, require: (specifier: string) => Exports, globals: ScopedGlobals): void;
}

export type Dependency =
  | ExampleModule
  | ScopedLibrary
  | { kind: 'library'; exports: Exports }
  | { kind: 'server-library' }
  | (SourceFile & { kind: 'css' })
  | (SourceFile & {
      kind: 'css-module';
      exports: Exports;
      /** Unless the build has added it. */ css?: string;
    })
  | (SourceFile & { kind: 'lazy'; download: () => Promise<ExampleModule> });

/** A reader's versions of a demo's files, by name. */
export type Edits = ReadonlyMap<string, Dependency>;

const origins = new WeakMap<object, { module: ExampleModule; name: string }>();

/** Which export of which example a stand-in stands for. */
export function originOf(value: unknown): { module: ExampleModule; name: string } | undefined {
  return origins.get(value as object);
}

/** Lets a demo's own copy of an export be traced to its file, as its stand-in can. */
export function shareOrigin(standIn: unknown, copy: unknown): void {
  const origin = originOf(standIn);
  if (origin && Object(copy) === copy) origins.set(copy as object, origin);
}

/** What a story gets when it imports from an example: it renders the running demo's own copy. */
export function standIn(module: ExampleModule, name: string): unknown {
  function Example(props: object): ReactElement {
    const scope = getRenderingScope();
    if (!scope) {
      throw new Error(`${name} only exists inside a demo. Use demo.resolve(${name}) to call it.`);
    }
    return createElement(scope.resolveComponent(Example) as ElementType, props);
  }
  origins.set(Example, { module, name });
  return Example;
}
