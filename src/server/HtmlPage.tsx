import type { ReactElement } from 'react';
import { StreamPanel } from '../instruments/stream/StreamPanel';
import { visitHtml } from './browser/html-visit';
import { Tab } from './browser/tab';
import { TabView } from './browser/TabView';
import { createHtmlServer, perRequest, sourcesOfSites, type HtmlSite } from './html-site';
import { useSession } from './session';

interface HtmlPageProps extends HtmlSite {
  /** @default true */
  javaScript?: boolean;
  /** Holds each chunk until the reader steps to it. */
  paused?: boolean;
}

/** A page that the server renders to HTML, in a tab, beside the chunks that it came in. */
export function HtmlPage({ javaScript = true, paused, ...site }: HtmlPageProps): ReactElement {
  const [tab] = useSession((demo) => {
    const server = createHtmlServer(demo, [site]);
    const visit = { ...site, answer: perRequest(server, site) };
    const tab = new Tab(demo, {
      path: '/',
      javaScript,
      hasLatency: false,
      visit: (tab, signal) => visitHtml(tab, signal, visit),
    });
    if (paused) tab.stream.pause();
    const open = (): void => tab.load();
    const panel = <StreamPanel stream={tab.stream} format="html" onReload={open} />;
    return { server, tabs: [tab], panel, open };
  }).tabs;

  return <TabView tab={tab} onReload={() => tab.load()} />;
}

HtmlPage.listSources = (site: HtmlSite) => sourcesOfSites([site]);
