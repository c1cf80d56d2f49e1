import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { OriginData } from './origin-data.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse) => boolean;

/** The API behind the Next.js apps. It counts its hits, and can be edited, held and broken. */
export class Origin {
  data = new OriginData();
  /** Every request so far, as `GET /posts/1`. */
  hits: string[] = [];
  isDown = false;
  latency = 0;
  url = '';

  private readonly intercept?: Handler;
  private readonly holds = new Map<string, (() => void)[]>();
  private readonly server = createServer((request, response) => {
    if (!this.intercept?.(request, response)) void this.answer(request, response);
  });

  /** `intercept` sees each request first, and returns true if it has answered it. */
  constructor(intercept?: Handler) {
    this.intercept = intercept;
  }

  async listen(port = 0): Promise<this> {
    await once(this.server.listen(port, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  reset(): void {
    for (const prefix of this.holds.keys()) this.release(prefix);
    this.data = new OriginData();
    this.hits = [];
    this.isDown = false;
  }

  /** Keeps back the answers for paths that start with `prefix`. */
  hold(prefix: string): void {
    this.holds.set(prefix, this.holds.get(prefix) ?? []);
  }

  release(prefix: string): void {
    const waiting = this.holds.get(prefix);
    if (!waiting) throw new Error(`The origin is not holding ${prefix}.`);
    this.holds.delete(prefix);
    waiting.forEach((resume) => resume());
  }

  get isKeepingSomeoneWaiting(): boolean {
    return this.holds.values().some((waiting) => waiting.length > 0);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = 'GET', url = '/' } = request;
    this.hits.push(`${method} ${url}`);
    const [, waiting] = this.holds.entries().find(([prefix]) => url.startsWith(prefix)) ?? [];
    if (waiting) await new Promise<void>((resume) => waiting.push(resume));
    if (this.latency) await new Promise((resume) => setTimeout(resume, this.latency));

    const [status, body] = this.isDown
      ? [503, { message: 'The origin is down' }]
      : this.data.answer(method, url, request.headers.authorization);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  }
}
