import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { SITE_FOLDER } from './site-index.ts';

// As on GitHub Pages. Anything that assumes the site is at the root gets a 404.
const SUB_PATH = '/some/sub-path/';

export default async function serveSite() {
  const serve = sirv(SITE_FOLDER, { etag: true, maxAge: 3600 });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    serve(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  process.env.SITE_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`;
  return () => void server.close().closeAllConnections();
}
