import { explainChunk, explainRow } from './explain';
import { splitRows } from './flight-rows';
import { Store } from './store';

const MAX_EXCHANGES = 20;

export type Format = 'html' | 'flight';

/** An HTML chunk or a Flight row. */
export interface Piece {
  bytes: Uint8Array;
  text: string;
  explanation: string;
}

export interface ExchangeInfo {
  method: 'GET' | 'POST';
  format: Format;
  /** The body of the request. */
  sent?: string;
}

export interface Exchange extends ExchangeInfo {
  id: number;
  /** Those that the page has been given. */
  pieces: Piece[];
  isComplete: boolean;
  hasFailed?: boolean;
}

export interface Receiver {
  onPiece: (piece: Piece) => void;
  onEnd?: () => void;
}

export interface ResponseWriter {
  write: (bytes: Uint8Array) => void;
  end: () => void;
  /** Ends it without telling the page, which would take that for a whole response. */
  fail: () => void;
  /** Everything written so far. */
  text: () => string;
}

/** Stands between the server and a page, and can hand over its responses one piece at a time. */
export class StreamLog extends Store {
  exchanges: Exchange[] = [];
  isPaused = false;

  private queue: { deliver: () => void; isPiece: boolean }[] = [];
  private lastId = 0;

  /** How many pieces the server has sent that the page has not been given. */
  get waiting(): number {
    return this.queue.filter(({ isPiece }) => isPiece).length;
  }

  /** The pieces of the latest response that the page has been given. */
  get received(): string[] {
    return this.exchanges.at(-1)?.pieces.map(({ text }) => text.trimEnd()) ?? [];
  }

  open(info: ExchangeInfo, { onPiece, onEnd }: Receiver): ResponseWriter {
    const exchange: Exchange = { ...info, id: ++this.lastId, pieces: [], isComplete: false };
    this.exchanges = [...this.exchanges, exchange].slice(-MAX_EXCHANGES);
    this.changed();

    const decoder = new TextDecoder();
    const explain = info.format === 'html' ? explainChunk : explainRow;
    let written = '';
    let rest: Uint8Array = new Uint8Array();

    const add = (bytes: Uint8Array): void => {
      const text = decoder.decode(bytes, { stream: true });
      const piece = { bytes, text, explanation: explain(text, written) };
      written += text;
      const deliver = (): void => {
        exchange.pieces.push(piece);
        onPiece(piece);
      };
      this.queue.push({ deliver, isPiece: true });
    };
    const complete = (): void => {
      exchange.isComplete = true;
      onEnd?.();
    };

    return {
      text: () => written,
      write: (bytes) => {
        let rows = [bytes];
        if (info.format === 'flight')
          ({ rows, rest } = splitRows(Uint8Array.from([...rest, ...bytes])));
        rows.forEach(add);
        this.drain();
      },
      fail: () => {
        exchange.hasFailed = true;
        this.changed();
      },
      end: () => {
        this.queue.push({ deliver: complete, isPiece: false });
        this.drain();
      },
    };
  }

  pause(): void {
    this.isPaused = true;
    this.changed();
  }

  resume(): void {
    this.isPaused = false;
    this.drain();
  }

  /** Gives the page the next piece that is waiting. */
  step(): void {
    this.queue.shift()?.deliver();
    this.drain();
  }

  clear(): void {
    this.exchanges = [];
    this.queue = [];
    this.changed();
  }

  private drain(): void {
    while (this.queue[0] && !(this.isPaused && this.queue[0].isPiece))
      this.queue.shift()?.deliver();
    this.changed();
  }
}
