import { diffArrays } from 'diff';
import type { SourceFile } from '../../demo/example-module';

export function toLines(source: string): string[] {
  return source.trimEnd().split(/\r?\n/);
}

/** The lines of `source`, from 0, that `other` lacks. Indentation alone is no change. */
export function changedLines(source: string, other: string): Set<number> {
  const trimmed = (text: string): string[] => toLines(text).map((line) => line.trim());
  const changed = new Set<number>();
  let line = 0;
  for (const part of diffArrays(trimmed(other), trimmed(source))) {
    if (part.removed) continue;
    for (const text of part.value) {
      if (part.added && text) changed.add(line);
      line += 1;
    }
  }
  return changed;
}

/** `Cart.index-keys.broken.tsx` and `Cart.tsx` are versions of one file, as are `a/broken/b` and `a/b`. */
function identity({ name }: SourceFile): string {
  const parts = name.replace('/broken/', '/').split('.');
  return `${parts[0]}.${parts.at(-1)}`;
}

/** The other side's version of a file: its namesake, or failing that, entry file for entry file. */
export function counterpart(
  file: SourceFile,
  own: SourceFile[],
  others: SourceFile[],
): SourceFile | undefined {
  const namesake = others.find((other) => identity(other) === identity(file));
  return namesake ?? (file === own[0] ? others[0] : undefined);
}
