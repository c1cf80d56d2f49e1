import type { ModuleScope } from './module-scope';

let rendering: ModuleScope | undefined;

/** The modules of the demo that React is rendering at this moment. */
export function getRenderingScope(): ModuleScope | undefined {
  return rendering;
}

export function setRenderingScope(scope: ModuleScope | undefined): void {
  rendering = scope;
}
