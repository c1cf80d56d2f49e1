import { isValidElement } from 'react';
import { originOf, type ExampleModule, type SourceFile } from './example-module';

/** The examples in a story's JSX, those inside a render prop included. */
function examplesIn(node: unknown, args: unknown[]): ExampleModule[] {
  const origin = originOf(node);
  if (origin) return [origin.module];
  if (Array.isArray(node)) return node.flatMap((child) => examplesIn(child, args));
  if (isValidElement<object>(node)) {
    const type = originOf(node.type) ? node.type : null;
    return examplesIn([type, ...Object.values(node.props)], args);
  }
  // An arg may be a spy, which would count the call.
  if (typeof node !== 'function' || args.includes(node)) return [];
  return examplesIn(node(), args);
}

/** Example files and everything of their own that they import, each once. */
function withImports(modules: ExampleModule[]): SourceFile[] {
  const files = new Map<string, SourceFile>(modules.map((module) => [module.name, module]));
  // A Map's iterator also visits what is added on the way.
  for (const file of files.values()) {
    const imports = 'dependencies' in file ? (file as ExampleModule).dependencies : {};
    for (const each of Object.values(imports)) if ('source' in each) files.set(each.name, each);
  }
  return [...files.values()];
}

/** The files that a story runs, those that it mounts only later included. */
export function sourcesOf(rendered: unknown, args: object): SourceFile[] {
  return withImports(examplesIn(rendered, Object.values(args)));
}
