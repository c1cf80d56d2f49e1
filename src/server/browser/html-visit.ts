import type * as ReactDomClient from 'react-dom/client';
import { createLoader } from '../module-loader';
import { exportNameOf, pageLibrariesOf, programOf } from '../program';
import { StreamedDocument } from './streamed-document';
import type { Tab } from './tab';

export interface HtmlVisit {
  /** Produces the HTML, and resolves with its status. */
  answer: (onChunk: (bytes: Uint8Array) => void) => Promise<number>;
  /** What the page's `<script src>` stands for. It is called with `app`. */
  client?: unknown;
  app?: unknown;
}

/** Evaluates the browser's files afresh, as a page load does, and calls the entry point. */
function runClient(tab: Tab, page: StreamedDocument, { client, app }: HtmlVisit): void {
  const { globals, libraries } = tab.demo;
  const { createRoot, hydrateRoot } = tab.demo.reactDomClient;
  const roots: Partial<typeof ReactDomClient> = {
    createRoot: (...args) => tab.own(createRoot(...args)),
    hydrateRoot: (...args) => tab.own(hydrateRoot(...args)),
  };
  const load = createLoader({
    program: programOf([client, app]),
    side: 'browser',
    globals: { ...globals, document: page.document },
    libraries: { ...pageLibrariesOf([client, app]), ...libraries, 'react-dom/client': roots },
  });
  const resolve = (imported: unknown): unknown => {
    const { file, name } = exportNameOf(imported);
    return load(file)[name];
  };
  (resolve(client) as (app: unknown) => void)(app && resolve(app));
}

/** Loads an HTML page into a tab: parses each chunk as it comes, and downloads and runs its script. */
export function visitHtml(tab: Tab, signal: AbortSignal, visit: HtmlVisit): void {
  const { demo, view, options } = tab;

  async function loadScript(src: string): Promise<void> {
    try {
      await demo.network.download(src.replace(/^\//, ''), async () => {});
      if (signal.aborted) return;
      runClient(tab, page, visit);
      await demo.settled();
      if (!signal.aborted) tab.mark('script');
    } catch (error) {
      if (!signal.aborted) demo.log.uncaught(error);
    }
  }

  const page = new StreamedDocument({
    view,
    document: demo.globals.document as object,
    javaScript: options.javaScript,
    onScriptSource: (src) => void loadScript(src),
    signal,
  });
  void tab.request({
    method: 'GET',
    format: 'html',
    signal,
    answer: visit.answer,
    onPiece({ text }) {
      page.write(text);
      tab.update({ title: page.title });
    },
  });
}
