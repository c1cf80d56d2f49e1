import type { Directive } from '../demo/compile-example';

/** An example file, as plain data that can be posted to a worker. */
export interface ProgramFile {
  body: string;
  exports: string[];
  directive?: Directive;
  /** The names of the example files that it imports, by specifier. */
  imports: Record<string, string>;
}

/** A story's example files, by name. */
export type Program = Record<string, ProgramFile>;

export interface ExportName {
  file: string;
  name: string;
}

/** Calls `handler(app)`, which returns a `Response`. */
export interface HtmlJob {
  handler: ExportName;
  app?: ExportName;
}

/** Renders `page`, after calling a Server Function if there is a `call`. */
export interface FlightJob {
  page: ExportName;
  /** The body is what `encodeReply` gave, with `FormData` as its entries. */
  call?: { id: string; body: string | [string, FormDataEntryValue][] };
}

export interface PlainRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: string;
}

export interface PlainResponse {
  status: number;
  headers: [string, string][];
  body: string;
}

export type ToServer =
  | { type: 'start'; program: Program; repeatable: boolean }
  | { type: 'request'; id: number; job: HtmlJob | FlightJob }
  /** There is no response if the network failed. */
  | { type: 'fetched'; id: number; response?: PlainResponse }
  | { type: 'ping'; id: number };

/** Each message also tells the time on the demo's clock. */
export type TimedMessage = ToServer & { now: number };

export type FromServer =
  | { type: 'chunk'; id: number; bytes: Uint8Array }
  | { type: 'end'; id: number; status: number }
  | { type: 'failed'; id: number; message: string }
  | { type: 'fetch'; id: number; request: PlainRequest }
  | { type: 'log'; level: 'log' | 'warn' | 'error'; text: string; digest?: string }
  | { type: 'pong'; id: number };
