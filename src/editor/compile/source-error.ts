const CURLY_QUOTE = /[‘’“”]/;
/** Where a string would begin. Elsewhere, a curly quote may be part of some text. */
const CURLY_STRING = /(?:[=([{]|\bfrom|\bimport) *[‘’“”]/;
const CURLY_ADVICE = 'This line has curly quotes (“ ” or ‘ ’). Code needs straight ones (" or \').';

export function lineAt(source: string, index: number): number {
  return source.slice(0, Math.max(0, index)).split('\n').length;
}

/** A fault in a reader's file, worded for them. */
export class SourceError extends Error {
  constructor(file: string, line: number | undefined, reason: string) {
    super(`${file}${line ? `, line ${line}` : ''}: ${reason}`);
  }

  /** A curly quote makes a parser fail with a baffling message, often lines later. */
  static syntax(
    file: string,
    source: string,
    line: number | undefined,
    reason: string,
  ): SourceError {
    const curly = source.search(CURLY_STRING);
    if (curly >= 0) return new SourceError(file, lineAt(source, curly), CURLY_ADVICE);
    const isSuspect = CURLY_QUOTE.test(source.split('\n')[(line ?? 0) - 1] ?? '');
    return new SourceError(
      file,
      line,
      reason.replace(/\.?$/, isSuspect ? `. ${CURLY_ADVICE}` : '.'),
    );
  }
}
