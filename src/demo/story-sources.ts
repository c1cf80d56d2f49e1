import { isValidElement } from 'react';
import { originOf, type ExampleModule, type SourceFile } from './example-module';

interface ListsSources {
  listSources: (props: object) => SourceFile[];
}

/** The examples in a story's JSX, those inside a render prop included. */
function examplesIn(node: unknown): ExampleModule[] {
  const origin = originOf(node);
  if (origin) return [origin.module];
  if (Array.isArray(node)) return node.flatMap(examplesIn);
  if (typeof node === 'function') return examplesIn(node());
  if (!isValidElement<object>(node)) return [];

  // Handlers have effects when they are called. Any other function is taken for a render prop.
  const props = Object.entries(node.props).filter(([name]) => !/^on[A-Z]/.test(name));
  return examplesIn([originOf(node.type) && node.type, ...props.map(([, value]) => value)]);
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
export function sourcesOf(renderStory: () => unknown): SourceFile[] {
  try {
    const story = renderStory();
    const host = isValidElement<object>(story) ? story : undefined;
    // A component that runs examples in its own way, as the server's do, lists them itself.
    const listSources = (host?.type as Partial<ListsSources> | undefined)?.listSources;
    return host && listSources ? listSources(host.props) : withImports(examplesIn(story));
  } catch {
    // The demo meets the same error, and shows it in its own frame.
    return [];
  }
}
