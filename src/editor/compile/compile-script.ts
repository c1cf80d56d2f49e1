import { compileExample } from '../../demo/compile-example';
import type { Dependency, ExampleModule } from '../../demo/example-module';
import { GUARD, guardLoops } from './guard-loops';
import { LoopGuard } from './loop-guard';
import { lineAt, SourceError } from './source-error';

function compile(name: string, source: string): ReturnType<typeof compileExample> {
  try {
    const compiled = compileExample(source, name);
    return { ...compiled, body: guardLoops(compiled.body) };
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number } };
    const reason = message.replace(/^Error transforming \S+ | \(\d+:\d+\)$/g, '');
    throw SourceError.syntax(name, source, loc?.line, reason);
  }
}

/** Compiles a reader's version of an example. It can import what `available` has, by specifier. */
export function compileScript(
  original: ExampleModule,
  source: string,
  available: Record<string, Dependency>,
): ExampleModule {
  const { name } = original;
  const { body, imports, lazyImports, exports } = compile(name, source);

  const guard = new LoopGuard(name);
  const dependencies: ExampleModule['dependencies'] = {
    [GUARD]: { kind: 'library', exports: { guard } },
  };
  const known = new Map(Object.entries({ ...available, ...original.dependencies }));
  for (const specifier of [...imports, ...lazyImports]) {
    const dependency = known.get(specifier) ?? known.get(specifier.replace(/\.tsx?$/, ''));
    if (!dependency) {
      const list = Object.keys(available).filter((each) => each !== 'react/jsx-runtime');
      const reason = `"${specifier}" is not available here. You can import: ${list.join(', ')}.`;
      throw new SourceError(name, lineAt(source, source.indexOf(specifier)), reason);
    }
    dependencies[specifier] = dependency;
  }

  const prelude = `const ${GUARD} = require('${GUARD}').guard;`;
  return { ...original, source, exports, dependencies, body: prelude + body };
}
