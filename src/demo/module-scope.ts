import {
  originOf,
  shareOrigin,
  type Edits,
  type ExampleModule,
  type Exports,
  type ScopedLibrary,
} from './example-module';
import { libraryGlobals } from './library-globals';
import { SCOPED_GLOBALS, type ScopedGlobals } from './scoped-global-names';

interface ModuleScopeOptions {
  globals: ScopedGlobals;
  edits?: Edits;
  /** Libraries of which this demo has its own copy, by import specifier. */
  libraries: Record<string, object>;
  addStyles: (css: string) => void;
  /** Makes an `import()` wait like any other request of the demo. */
  download: <T>(name: string, load: () => Promise<T>) => Promise<T>;
  onComponent: (type: unknown) => void;
}

function asEsModule(exports: object): Exports {
  return { __esModule: true, default: exports, ...exports };
}

/** Runs an example's code with `scope` in place of the page's globals. */
function evaluate({ body, name }: ExampleModule, scope: object): void {
  const parameters = `{ exports, require, importLazily, ${SCOPED_GLOBALS.join()} }`;
  // The inner function lets the example declare one of those names itself.
  const code = `(() => { 'use strict'; ${body}\n})();\n//# sourceURL=examples/${name}`;
  new Function(parameters, code)(scope);
}

/** One demo's own instances of the example files, with their own module-level state. */
export class ModuleScope {
  private readonly instances = new Map<ExampleModule | ScopedLibrary, Exports>();

  constructor(private readonly options: ModuleScopeOptions) {}

  /** This demo's copy of something that a story imported from an example. */
  resolve<T>(imported: T): T {
    const origin = originOf(imported);
    if (!origin) throw new Error('demo.resolve() takes something imported from src/examples.');
    const exports = this.instantiate(origin.module);
    if (!(origin.name in exports)) {
      throw new Error(`${origin.module.name} must export ${origin.name}, which this demo uses.`);
    }
    const copy = exports[origin.name] as T;
    shareOrigin(imported, copy);
    return copy;
  }

  resolveComponent(imported: unknown): unknown {
    const type = this.resolve(imported);
    this.options.onComponent(type);
    return type;
  }

  private edited<T extends object>(file: T): T {
    return ('name' in file && (this.options.edits?.get(file.name as string) as T)) || file;
  }

  private instantiate(original: ExampleModule): Exports {
    const module = this.edited(original);
    const existing = this.instances.get(module);
    if (existing) return existing;

    const exports: Exports = {};
    this.instances.set(module, exports);
    try {
      evaluate(module, {
        ...this.options.globals,
        exports,
        require: (specifier: string) => this.require(module, specifier),
        importLazily: (specifier: string) => this.importLazily(module, specifier),
      });
    } catch (error) {
      // React retries a failed render, which must meet the same error, not half a module.
      this.instances.delete(module);
      throw error;
    }
    return exports;
  }

  private instantiateLibrary(library: ScopedLibrary): Exports {
    const exports = this.instances.get(library) ?? {};
    if (!this.instances.has(library)) {
      const require = (specifier: string): Exports => asEsModule(library.imports[specifier] ?? {});
      library.evaluate(exports, require, libraryGlobals(this.options.globals));
      this.instances.set(library, exports);
    }
    return exports;
  }

  private require(parent: ExampleModule, specifier: string): Exports {
    const original = parent.dependencies[specifier];
    const dependency = original && this.edited(original);
    switch (dependency?.kind) {
      case 'example':
        return this.instantiate(dependency);
      case 'library':
        return asEsModule(this.options.libraries[specifier] ?? dependency.exports);
      case 'css-module':
        if (dependency.css) this.options.addStyles(dependency.css);
        return asEsModule(dependency.exports);
      case 'scoped-library':
        return asEsModule(this.instantiateLibrary(dependency)[specifier] as object);
      case 'css':
        this.options.addStyles(dependency.source);
        return {};
      default:
        throw new Error(`${parent.name} cannot import "${specifier}".`);
    }
  }

  private async importLazily(parent: ExampleModule, specifier: string): Promise<Exports> {
    const dependency = parent.dependencies[specifier];
    if (dependency?.kind !== 'lazy') return this.require(parent, specifier);
    return this.instantiate(await this.options.download(dependency.name, dependency.download));
  }
}
