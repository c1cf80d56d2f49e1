import { useState, type ReactElement } from 'react';
import { LoadTimesPanel } from '../instruments/stream/LoadTimesPanel';
import { SentHtmlPanel } from '../instruments/stream/SentHtmlPanel';
import { visitHtml, type HtmlVisit } from './browser/html-visit';
import { Tab } from './browser/tab';
import { TabView } from './browser/TabView';
import { build, createHtmlServer, perRequest, sourcesOfSites, type HtmlSite } from './html-site';
import { useSession, type Session } from './session';

export interface ComparedSite extends HtmlSite {
  label: string;
  path: string;
  /** Runs `server` once, before any visit, and serves what it wrote as a file. */
  isStatic?: boolean;
}

interface ComparedPagesProps {
  sites: [ComparedSite, ...ComparedSite[]];
  /** The instrument below the tabs. */
  show?: 'html' | 'times';
  /** @default true */
  javaScript?: boolean;
}

/** Several sites side by side, all requested at the same moment over the same network. */
export function ComparedPages({
  sites,
  show,
  javaScript = true,
}: ComparedPagesProps): ReactElement {
  const [isBuilt, setIsBuilt] = useState(false);

  const { tabs } = useSession((demo) => {
    const server = createHtmlServer(demo, sites);
    const built = new Map<ComparedSite, HtmlVisit['answer']>();
    const tabs = sites.map((site) => {
      const visit = (tab: Tab, signal: AbortSignal): void =>
        visitHtml(tab, signal, { ...site, answer: built.get(site) ?? perRequest(server, site) });
      const { label, path } = site;
      return new Tab(demo, { label, path, javaScript, hasLatency: true, visit });
    }) as Session['tabs'];

    async function open(): Promise<void> {
      server.role = 'build';
      for (const site of sites) if (site.isStatic) built.set(site, await build(server, site));
      server.role = 'server';
      setIsBuilt(true);
      tabs.forEach((tab) => tab.load());
    }

    const pages = tabs.map((tab) => ({ label: tab.options.label ?? '', tab, stream: tab.stream }));
    const panels = {
      html: <SentHtmlPanel pages={pages} />,
      times: <LoadTimesPanel pages={pages} />,
    };
    return { server, tabs, panel: show && panels[show], open };
  });

  return (
    <>
      <div className="tabs">
        {tabs.map((tab) => (
          <TabView key={tab.options.path} tab={tab} />
        ))}
      </div>
      <button disabled={!isBuilt} onClick={() => tabs.forEach((tab) => tab.load())}>
        {isBuilt ? 'Reload all' : 'Building…'}
      </button>
    </>
  );
}

ComparedPages.listSources = ({ sites }: ComparedPagesProps) => sourcesOfSites(sites);
