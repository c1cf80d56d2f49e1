import type { ReactElement, ReactNode } from 'react';
import workerCode from 'virtual:server/flight-worker';
import { StreamPanel } from '../instruments/stream/StreamPanel';
import { visitFlight } from './browser/flight-visit';
import { Tab } from './browser/tab';
import { TabView } from './browser/TabView';
import { DemoServer } from './demo-server';
import { programOf, sourcesBySide } from './program';
import { useSession } from './session';

interface ServerComponentsProps {
  /** The Server Component at the root. */
  page: () => ReactNode | Promise<ReactNode>;
  /** Holds each row until the reader steps to it. */
  paused?: boolean;
  /**
   * Shows the stream viewer.
   * @default true
   */
  rows?: boolean;
  /** The file to put in the first source tab, where a pitfall's cause is not in the page's own. */
  firstFile?: string;
}

/** A tree of Server Components in a tab, beside the Flight rows that it came in. */
export function ServerComponents({
  page,
  paused,
  rows = true,
}: ServerComponentsProps): ReactElement {
  const [tab] = useSession((demo) => {
    const server = new DemoServer(demo, workerCode, programOf([page]));
    const tab = new Tab(demo, {
      path: '/',
      javaScript: true,
      hasLatency: false,
      visit: (tab, signal) => visitFlight(tab, signal, server, page),
    });
    if (paused) tab.stream.pause();
    const open = (): void => tab.load();
    const panel = <StreamPanel stream={tab.stream} format="flight" onReload={open} />;
    return { server, tabs: [tab], panel: rows ? panel : undefined, open };
  }).tabs;

  return <TabView tab={tab} onReload={() => tab.load()} />;
}

ServerComponents.listSources = ({ page, firstFile }: ServerComponentsProps) =>
  sourcesBySide({ server: [page], browser: [] }).toSorted(
    (a, b) => Number(b.name === firstFile) - Number(a.name === firstFile),
  );
