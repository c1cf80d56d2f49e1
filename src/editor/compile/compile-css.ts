import type { Dependency } from '../../demo/example-module';
import { fingerprint } from '../saved-edits';
import { lineAt, SourceError } from './source-error';

const COMMENT_OR_STRING = /\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const CLASS_OR_GLOBAL = /:global\(([^)]*)\)|\[[^\]]*\]|\.(-?[A-Za-z_][\w-]*)/g;

/** Browsers skip a bad rule in silence. A stray brace is worse: it would end the demo's `@scope`. */
function checkSyntax(name: string, source: string): void {
  const code = source.replace(COMMENT_OR_STRING, (text) => text.replace(/./g, ' '));
  function fail(index: number, reason: string): never {
    throw SourceError.syntax(name, source, lineAt(source, index), reason);
  }

  const open: number[] = [];
  for (const { 0: sign, index } of code.matchAll(/[{}‘’“”"']|\/\*/g)) {
    if (sign === '{') open.push(index);
    else if (sign !== '}') fail(index, `Unexpected ${sign}`);
    else if (open.pop() === undefined) fail(index, 'This } closes nothing');
  }
  if (open[0] !== undefined) fail(open[0], 'This { is never closed');
}

/** Local class names, `:global()` and `composes` within the file, named as Vite names them. */
function compileModule(name: string, source: string): { css: string; classes: object } {
  const suffix = fingerprint(name).padEnd(5, '0').slice(0, 5);
  const own = new Map<string, string>();
  const composed = new Map<string, string[]>();
  let latest = '';

  const code = source.replace(/\/\*[^]*?\*\//g, (text) => text.replace(/./g, ' '));
  const css = code.replace(/([^{};]+)([{;}])/g, (whole, text: string, end: string, at: number) => {
    const [, composes] = /^\s*composes\s*:(.*)/s.exec(text) ?? [];
    if (composes) {
      const parts = composes.trim().split(/\s+/);
      const unknown = parts.find((part) => !own.has(part));
      const reason = `"${unknown}" must be a class defined above, in this file.`;
      if (unknown) throw new SourceError(name, lineAt(code, code.indexOf('composes', at)), reason);
      composed.set(latest, [...(composed.get(latest) ?? []), ...parts.flatMap(namesOf)]);
      return end === '}' ? end : '';
    }
    if (end !== '{' || text.trim().startsWith('@')) return whole;

    return whole.replace(CLASS_OR_GLOBAL, (match, global?: string, local?: string) => {
      if (!local) return global ?? match;
      latest = local;
      const line = lineAt(code, at + whole.indexOf(match));
      if (!own.has(local)) own.set(local, `_${local}_${suffix}_${line}`);
      return `.${own.get(local)}`;
    });
  });

  function namesOf(local: string): string[] {
    return [own.get(local) ?? '', ...(composed.get(local) ?? [])];
  }
  const classes = Object.fromEntries(own.keys().map((key) => [key, namesOf(key).join(' ')]));
  return { css, classes };
}

export function compileCss(name: string, source: string): Dependency {
  checkSyntax(name, source);
  if (!name.endsWith('.module.css')) return { kind: 'css', name, source };
  const { css, classes } = compileModule(name, source);
  return { kind: 'css-module', name, source, css, exports: { ...classes, default: classes } };
}
