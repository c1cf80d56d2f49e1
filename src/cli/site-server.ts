import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import compression from '@polka/compression';
import sirv from 'sirv';

const FOR_GOOD = 'public,max-age=31536000,immutable';

/** Answers with the files that are in `folder` now, and with no others. */
export function serveFolder(folder: string): RequestListener {
  const compress = compression();
  const serve = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      // Every name in `assets` holds a hash of the file's content.
      response.setHeader('Cache-Control', path.startsWith('/assets/') ? FOR_GOOD : 'no-cache');
      response.setHeader('Vary', 'Accept-Encoding');
    },
  });
  return (request, response) => {
    // The site has no use for ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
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
