// The format of the files in `recordings/`: what a real Next.js server did, step by step.

export interface Recording {
  /** The version of Next.js. */
  next: string;
  /** The source files to show, from `src/`. */
  files: string[];
  steps: Step[];
}

/** A field with nothing to say is left out. */
export interface Step {
  label: string;
  kind: 'build' | 'visit' | 'origin' | 'time';
  /** Who is asking. */
  visitor?: string;
  build?: Build;
  requests?: Exchange[];
  page?: Page;
  /** What Next.js asked the origin, sorted, as `GET /posts/1`. */
  originHits?: string[];
  /** What changed at the origin, in a few words. */
  originChange?: string;
  /** The outcome of each look into the data cache. */
  dataCache?: ('HIT' | 'STALE' | 'MISS')[];
  serverLog?: string[];
  browserLog?: string[];
  /** A part of the response, or of the page's state, that the scenario picked out. */
  excerpt?: { title: string; text: string };
}

export interface Build {
  command: string;
  exitCode: number;
  routes?: Route[];
  error?: string;
  /** What a static export wrote. */
  files?: string[];
}

/** A row of the table that `next build` prints. */
export interface Route {
  path: string;
  /** The table's symbol, in the words of its legend: `Static`, `SSG`, `Dynamic`, … */
  type: string;
  revalidate?: string;
}

/** One request to Next.js, as far as it has got. */
export interface Exchange {
  kind: 'document' | 'navigation' | 'prefetch' | 'action' | 'fetch';
  method: string;
  path: string;
  /** The headers and body that the scenario chose to send. */
  sent?: string;
  /** Missing until the first byte has come. */
  status?: number;
  headers?: Record<string, string>;
  /** Of a JSON or plain-text response. */
  body?: string;
  /** The markup that arrived during this step, of a document that took several. */
  chunk?: string;
  isOpen?: true;
  /** It was made in an earlier step. */
  isContinued?: true;
}

/** What the visitor sees. */
export interface Page {
  url: string;
  title?: string;
  /** The content of `<main>`, cut down to markup that does nothing. */
  html: string;
  /** Whether the page's scripts ran. */
  hasJavaScript: boolean;
}
