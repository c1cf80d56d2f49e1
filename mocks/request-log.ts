const MAX_REQUESTS = 200;
const MAX_BODY_LENGTH = 4000;

export interface Message {
  headers: [name: string, value: string][];
  body: string;
}

export interface LoggedRequest {
  id: number;
  /** `WS` for a WebSocket. */
  method: string;
  /** With the query string. */
  path: string;
  /** Who asked, if the browser did not. */
  sender?: 'server' | 'build';
  /** A status code, once there is one. A socket is `open`, then `closed` or `failed`. */
  outcome: 'pending' | 'aborted' | 'failed' | 'open' | 'closed' | number;
  /** On the demo's clock, in milliseconds. */
  startedAt: number;
  endedAt?: number;
  sent?: Message;
  /** For a socket, the body is its latest message. */
  received?: Message;
}

export const label = ({ method, path }: LoggedRequest): string => `${method} ${path}`;

/** Reads a copy, so that the example still gets the whole body. */
export async function toMessage(original: Request | Response): Promise<Message> {
  const headers = [...original.headers];
  const body = await original.clone().text();
  const isLong = body.length > MAX_BODY_LENGTH;
  return { headers, body: isLong ? `${body.slice(0, MAX_BODY_LENGTH)}…` : body };
}

let lastId = 0;

/** One demo's latest requests and sockets, oldest first. */
export class RequestLog {
  entries: LoggedRequest[] = [];

  constructor(
    private readonly now: () => number,
    private readonly onChange: () => void,
  ) {}

  start(method: string, path: string, outcome: 'pending' | 'open'): LoggedRequest {
    const request = { id: ++lastId, method, path, outcome, startedAt: this.now() };
    if (this.entries.push(request) > MAX_REQUESTS) this.entries.shift();
    this.onChange();
    return request;
  }

  end(request: LoggedRequest, outcome: LoggedRequest['outcome']): void {
    Object.assign(request, { outcome, endedAt: this.now() });
    this.onChange();
  }

  /** Forgets those that have ended. */
  clear(): void {
    this.entries = this.entries.filter(({ endedAt }) => endedAt === undefined);
    this.onChange();
  }
}
