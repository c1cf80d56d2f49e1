import type { ComponentType } from 'react';
import workerCode from 'virtual:server/html-worker';
import type { Demo } from '../demo/demo';
import type { SourceFile } from '../demo/example-module';
import type { HtmlVisit } from './browser/html-visit';
import { DemoServer } from './demo-server';
import { exportNameOf, programOf, sourcesBySide } from './program';

/** The entry points of an app that is sent as HTML. Each is an export of an example. */
export interface HtmlSite {
  /** Answers a request, on the server. */
  server: (App: ComponentType) => Response | Promise<Response>;
  /** Runs in the browser, once the page's script has been downloaded. */
  client?: (App: ComponentType) => void;
  /** Passed to both, so that several stories can share the two files above. */
  app?: ComponentType;
}

export function createHtmlServer(demo: Demo, sites: HtmlSite[]): DemoServer {
  const entries = sites.flatMap(({ server, app }) => [server, app]);
  return new DemoServer(demo, workerCode, programOf(entries));
}

/** Answers each request by running the site's server code. */
export function perRequest(server: DemoServer, site: HtmlSite): HtmlVisit['answer'] {
  const job = { handler: exportNameOf(site.server), app: site.app && exportNameOf(site.app) };
  return (onChunk) => server.request(job, onChunk);
}

/** Runs the site's server code now, and answers each request with what it wrote. */
export async function build(server: DemoServer, site: HtmlSite): Promise<HtmlVisit['answer']> {
  const chunks: Uint8Array[] = [];
  const status = perRequest(server, site)((bytes) => chunks.push(bytes));
  // A failed build is shown by the tab that asks for its page.
  await Promise.allSettled([status]);
  return (onChunk) => {
    chunks.forEach(onChunk);
    return status;
  };
}

export function sourcesOfSites(sites: HtmlSite[]): SourceFile[] {
  return sourcesBySide({
    server: sites.flatMap(({ app, server }) => [app, server]),
    browser: sites.flatMap(({ app, client }) => (client ? [app, client] : [])),
  });
}
