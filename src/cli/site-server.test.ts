import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { listen, serveFolder } from './site-server.ts';

let url;

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  mkdirSync(join(folder, 'assets'));
  for (const file of ['index.html', 'assets/a.js']) {
    writeFileSync(join(folder, file), 'x'.repeat(5000));
  }
  const started = await listen(serveFolder(folder), { host: '127.0.0.1', port: 0 });
  url = started.url;
  return () => {
    started.server.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  };
});

async function send(path, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { path, headers, method }).end(), 'response');
  const { length } = await buffer(response);
  return { status: response.statusCode, length, ...response.headers };
}

test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])('%s is refused', async (method) => {
  expect(await send('/', {}, method)).toMatchObject({ status: 405, allow: 'GET, HEAD', length: 0 });
});

test('HEAD has the headers and no body', async () => {
  expect(await send('/', {}, 'HEAD')).toMatchObject({ 'content-length': '5000', length: 0 });
});

test.each(['/', '/assets/a.js'])('a 304 for %s repeats the caching headers', async (path) => {
  const { etag, vary, 'cache-control': caching } = await send(path);
  expect([etag, vary]).toEqual([expect.stringMatching(/^W\//), 'Accept-Encoding']);
  const same = { etag, vary, 'cache-control': caching };
  expect(await send(path, { 'if-none-match': etag })).toMatchObject({ status: 304, ...same });
  expect(await send(path, { 'if-none-match': '"old"' })).toMatchObject({ status: 200, ...same });
});

test('a missing asset is not cached', async () => {
  const response = await send('/assets/b.js', { 'if-none-match': '"old"' });
  expect(response).toMatchObject({ status: 404, 'cache-control': 'no-cache' });
  expect(response.etag).toBeUndefined();
});

test.each([
  ['gzip, deflate, br', 'gzip'],
  ['br;q=1.0, GZIP ; q=0.5', 'gzip'],
  ['*', 'gzip'],
  ['gzip;q=0', undefined],
  ['*, gzip;q=0.000', undefined],
  ['br, *;q=0', undefined],
  ['', undefined],
])('Accept-Encoding "%s" gets %s', async (accepted, encoding) => {
  expect((await send('/', { 'accept-encoding': accepted }))['content-encoding']).toBe(encoding);
});
