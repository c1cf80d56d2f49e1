const LIMIT_KB = 200;

export const TOO_LARGE = `A file can be ${LIMIT_KB} KB at most.`;

export function isTooLarge(source: string): boolean {
  const limit = LIMIT_KB * 1024;
  return source.length > limit || new TextEncoder().encode(source).length > limit;
}

/** Undoes what Windows, word processors and chat apps do to code that passes through them. */
export function cleanSource(source: string): string {
  return source
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u202F]/g, ' ');
}
