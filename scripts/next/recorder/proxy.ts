import { once } from 'node:events';
import { createServer, request as send, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Exchange } from '../../../mocks/recording.ts';
import { chunkMarkup } from './page-markup.ts';

const HEADERS = [
  'x-nextjs-cache',
  'x-nextjs-postponed',
  'cache-control',
  'location',
  'set-cookie',
  'x-action-redirect',
];

interface Traffic {
  kind: Exchange['kind'];
  method: string;
  path: string;
  status?: number;
  headers: IncomingHttpHeaders;
  body: string;
  isOpen: boolean;
  /** How much of the body earlier steps have shown, if any has shown this request. */
  shown?: number;
}

function kindOf(headers: IncomingHttpHeaders): Exchange['kind'] {
  if (headers['next-action']) return 'action';
  if (headers['next-router-prefetch'] || headers.purpose === 'prefetch') return 'prefetch';
  if (headers.rsc || headers['x-nextjs-data']) return 'navigation';
  return headers.accept?.includes('text/html') ? 'document' : 'fetch';
}

function toExchange(traffic: Traffic, extraHeaders: string[]): Exchange {
  const { kind, method, path, status, headers, body, isOpen, shown } = traffic;
  const type = headers['content-type'] ?? '';
  const isStreamed = type.includes('html') && (isOpen || Boolean(shown));
  const kept = [...HEADERS, ...extraHeaders].filter((name) => headers[name]);
  return {
    kind,
    method,
    path,
    status,
    headers: Object.fromEntries(kept.map((name) => [name, String(headers[name])])),
    body: /json|text\/plain/.test(type) && kind !== 'prefetch' ? body : undefined,
    chunk: isStreamed ? chunkMarkup(body.slice(shown)) : undefined,
    isOpen: isOpen || undefined,
    isContinued: shown === undefined ? undefined : true,
  };
}

/** Stands between every visitor and Next.js, and notes what passes. */
export class RecordingProxy {
  url = '';
  /** Goes up whenever anything passes. */
  activity = 0;
  /** Whether a request may have changed something: any but a GET, or one that made a page. */
  hasSeenWrite = false;

  private traffic: Traffic[] = [];
  private readonly server = createServer();

  async listen(target: string): Promise<this> {
    this.server.on('request', (request, response) => {
      const { method = 'GET', url: path = '/', headers } = request;
      const traffic: Traffic = {
        kind: kindOf(headers),
        method,
        path,
        headers: {},
        body: '',
        isOpen: true,
      };
      this.traffic.push(traffic);
      this.activity++;
      this.hasSeenWrite ||= method !== 'GET';

      const plain = { ...headers, 'accept-encoding': 'identity' };
      const onward = send(target + path, { method, headers: plain }, (answer) => {
        Object.assign(traffic, { status: answer.statusCode, headers: answer.headers });
        this.hasSeenWrite ||= (answer.headers['x-nextjs-cache'] ?? 'HIT') !== 'HIT';
        const decoder = new TextDecoder();
        answer.on('data', (bytes) => {
          traffic.body += decoder.decode(bytes, { stream: true });
          this.activity++;
        });
        answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
      });
      onward.on('error', () => response.destroy());
      response.on('close', () => {
        traffic.isOpen = false;
        this.activity++;
        if (!response.writableFinished) onward.destroy();
      });
      request.pipe(onward);
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  get hasOpenRequest(): boolean {
    return this.traffic.some(({ isOpen }) => isOpen);
  }

  /** The requests since the last call, and those that were open then. Files are left out. */
  take(extraHeaders: string[] = []): Exchange[] {
    const exchanges = this.traffic
      .filter(({ path }) => !/^\/(_next\/static\/|favicon\.ico)/.test(path))
      .map((traffic) => toExchange(traffic, extraHeaders));
    this.traffic = this.traffic.filter(({ isOpen }) => isOpen);
    for (const traffic of this.traffic) traffic.shown = traffic.body.length;
    return exchanges;
  }

  close(): void {
    this.server.close().closeAllConnections();
  }
}
