import './node-globals';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as reactDom from 'react-dom';
import {
  createClientModuleProxy,
  decodeReply,
  registerServerReference,
  renderToReadableStream,
  type Manifest,
} from 'react-server-dom-webpack/server.edge';
import * as serverOnly from 'server-only';
import type { Directive } from '../../demo/compile-example';
import { createLoader } from '../module-loader';
import type { FlightJob, Program } from '../protocol';
import { log } from './messages';
import { serve } from './serve';

type Call = NonNullable<FlightJob['call']>;

const libraries = {
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  'server-only': serverOnly,
};

let errorCount = 0;

/** React sends the browser only what this returns. The error itself stays in the server's log. */
function logError(error: unknown): string {
  const digest = `error-${++errorCount}`;
  log('error', [error], digest);
  return digest;
}

/** What a bundler tells React about the files with a directive. A file's name is its id. */
function manifestOf(program: Program, directive: Directive): Manifest {
  const names = Object.keys(program).filter((name) => program[name]?.directive === directive);
  return Object.fromEntries(names.map((id) => [id, { id, chunks: [], name: '*' }]));
}

function bodyOf({ body }: Call): string | FormData {
  if (typeof body === 'string') return body;
  const form = new FormData();
  for (const [name, value] of body) form.append(name, value);
  return form;
}

serve<FlightJob>((program, globals) => {
  const clientManifest = manifestOf(program, 'use client');
  const serverManifest = manifestOf(program, 'use server');
  const load = createLoader({
    program,
    side: 'server',
    globals,
    libraries,
    referencesFor: (id, { directive }) =>
      directive === 'use client' ? createClientModuleProxy(id) : undefined,
    onEvaluated(id, file, exports) {
      if (file.directive !== 'use server') return;
      for (const name of file.exports) registerServerReference(exports[name], id, name);
    },
  });
  Object.assign(globalThis, { __webpack_require__: load });

  async function callFunction(call: Call): Promise<unknown> {
    const [file = '', name = ''] = call.id.split('#');
    if (!serverManifest[file] || !program[file]?.exports.includes(name)) {
      throw new Error(`${call.id} is not a Server Function.`);
    }
    const args = await decodeReply(bodyOf(call), serverManifest);
    return (load(file)[name] as (...args: unknown[]) => unknown)(...args);
  }

  return async ({ page: { file, name }, call }) => {
    const result = call && callFunction(call);
    // The page is rendered after the function has run, so that it shows what changed.
    await Promise.allSettled([result]);
    const page = react.createElement(load(file)[name] as react.ComponentType);
    const model = call ? { result, page } : page;
    return new Response(renderToReadableStream(model, clientManifest, { onError: logError }));
  };
});
