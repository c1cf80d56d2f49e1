import './node-globals';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as reactDom from 'react-dom';
import * as reactDomServer from 'react-dom/server.edge';
import * as reactDomStatic from 'react-dom/static.edge';
import { createLoader } from '../module-loader';
import type { HtmlJob } from '../protocol';
import { serve } from './serve';

const libraries = {
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  'react-dom/server': reactDomServer,
  'react-dom/static': reactDomStatic,
};

serve<HtmlJob>((program, globals) => {
  const load = createLoader({ program, side: 'server', globals, libraries });

  return async ({ handler, app }) => {
    const handle = load(handler.file)[handler.name] as (app: unknown) => Promise<Response>;
    return handle(app && load(app.file)[app.name]);
  };
});
