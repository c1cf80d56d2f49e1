import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

/** Serves an export as a static host does: `/a` is `a.html`, and what is missing is `404.html`. */
export async function serveExport(
  folder: string,
  port: number,
): Promise<{ url: string; close: () => void }> {
  const notFound = readFileSync(join(folder, '404.html'));
  const server = createServer(
    sirv(folder, {
      onNoMatch: (_, response) =>
        void response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(notFound),
    }),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
