import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import compression from '@polka/compression';
import sirv from 'sirv';

const FOR_GOOD = 'public,max-age=31536000,immutable';

/** Whether an `Accept-Encoding` header allows gzip, by name or by `*`. `q=0` is a refusal. */
function acceptsGzip(header = ''): boolean {
  const weights = new Map(
    header.split(',').map((item) => {
      const [name = '', ...parameters] = item.replace(/\s/g, '').toLowerCase().split(';');
      return [name, Number(parameters.find((each) => each.startsWith('q='))?.slice(2) ?? 1)];
    }),
  );
  return (weights.get('gzip') ?? weights.get('*') ?? 0) > 0;
}

/** Answers with the files that are in `folder` now, and with no others. */
export function serveFolder(folder: string): RequestListener {
  const compress = compression();
  const serve = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.removeHeader('ETag'),
    onNoMatch(_, response) {
      response.removeHeader('ETag');
      response.writeHead(404, { 'Cache-Control': 'no-cache' }).end();
    },
  });
  return (request, response) => {
    const { headers, method, url = '' } = request;
    if (method !== 'GET' && method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    // Set here, because sirv adds no header to a 304. It sends one only for the file's own tag.
    if (headers['if-none-match']) response.setHeader('ETag', headers['if-none-match']);
    // Every name in `assets` holds a hash of the file's content.
    response.setHeader('Cache-Control', url.startsWith('/assets/') ? FOR_GOOD : 'no-cache');
    response.setHeader('Vary', 'Accept-Encoding');

    // The site has no use for ranges, and sirv throws on one that runs backwards.
    delete headers.range;
    // The compressor only looks for the word.
    headers['accept-encoding'] = acceptsGzip(headers['accept-encoding']) ? 'gzip' : 'identity';
    compress(request, response, () => serve(request, response));
  };
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === 'EADDRINUSE') return `Port ${port} is in use. Choose another with --port.`;
  if (error.code === 'EACCES') return `Port ${port} is not allowed. Choose another with --port.`;
  return `Cannot listen on ${host} (${error.code}). --host must be an address of this machine.`;
}

/** Starts a server, and returns it with the address to visit. */
export async function listen(
  listener: RequestListener,
  { host, port }: { host: string; port: number },
): Promise<{ server: Server; url: string }> {
  const server = createServer(listener);
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new Error(explain(error, host, port), { cause: error });
  });
  const bound = server.address() as AddressInfo;
  const isEveryAddress = ['0.0.0.0', '::'].includes(bound.address);
  const name = isEveryAddress ? '127.0.0.1' : host.includes(':') ? `[${host}]` : host;
  return { server, url: `http://${name}:${bound.port}/` };
}
