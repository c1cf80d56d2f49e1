const CURLY_QUOTE = /[‘’“”]/;

/** A fault in a reader's file, worded for them. */
export class SourceError extends Error {
  constructor(file: string, line: number, reason: string) {
    super(`${file}, line ${line}: ${reason}`);
  }

  /** A parser's message for a curly quote is baffling, so a line that has one gets its own. */
  static syntax(file: string, source: string, line: number, reason: string): SourceError {
    const hasCurlyQuote = CURLY_QUOTE.test(source.split('\n')[line - 1] ?? '');
    const advice = ' This line has curly quotes (“ ” or ‘ ’). Code needs straight ones (" or \').';
    return new SourceError(file, line, reason.replace(/\.?$/, '.') + (hasCurlyQuote ? advice : ''));
  }
}

export function lineAt(source: string, index: number): number {
  return source.slice(0, Math.max(0, index)).split('\n').length;
}
