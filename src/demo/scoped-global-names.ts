/** The globals of which every demo has its own version. */
export const SCOPED_GLOBALS = [
  'fetch',
  'WebSocket',
  'console',
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'Date',
  'Math',
  'window',
  'document',
] as const;

export type ScopedGlobals = Record<(typeof SCOPED_GLOBALS)[number], unknown>;
