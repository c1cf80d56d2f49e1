// Renders an example under plain Node, with none of the site's server runtime, and prints what
// happened. Directives are handled by React's own Node loader.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { transform } from 'sucrase';

const { page, handler, api, visits } = JSON.parse(process.argv[2]);
const require = createRequire(import.meta.url);
const calls = [];
const errors = [];

require.extensions['.ts'] = require.extensions['.tsx'] = (module, file) => {
  const source = readFileSync(file, 'utf8');
  const { code } = transform(source, {
    transforms: file.endsWith('x') ? ['typescript', 'jsx', 'imports'] : ['typescript', 'imports'],
    jsxRuntime: 'automatic',
    production: true,
  });
  // Sucrase puts its own statements above a directive.
  module._compile((/^'use \w+';/.exec(source)?.[0] ?? '') + code, file, 'commonjs');
};
const load = ({ file, name }) => require(resolve(file))[name];

async function renderHtml() {
  try {
    return await (await load(handler)(load(page))).text();
  } catch (error) {
    errors.push(String(error));
    return '';
  }
}

function renderFlight() {
  const { renderToPipeableStream } = require('react-server-dom-webpack/server.node');
  const manifest = new Proxy(
    {},
    {
      get(_, reference) {
        const [url, name] = reference.split('#');
        return { id: basename(url), chunks: [], name };
      },
    },
  );
  const onError = (error) => `error-${errors.push(String(error))}`;
  const element = require('react').createElement(load(page));
  return text(renderToPipeableStream(element, manifest, { onError }).pipe(new PassThrough()));
}

const server = createServer(({ url }, response) => {
  calls.push(url);
  response.writeHead(url in api ? 200 : 404).end(api[url]);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
process.env.API_URL = `http://127.0.0.1:${server.address().port}/api`;
if (!handler) require('react-server-dom-webpack/node-register')();

const bodies = [];
for (const atOnce of visits) {
  const render = handler ? renderHtml : renderFlight;
  bodies.push(...(await Promise.all(Array.from({ length: atOnce }, render))));
}
server.close().closeAllConnections();
console.log(JSON.stringify({ bodies, calls, errors }));
