import { useCallback, useSyncExternalStore, type ReactElement } from 'react';
import type { Demo } from '../demo/demo';
import { ConsolePanel } from '../instruments/console/ConsolePanel';
import { InstrumentPanels } from '../instruments/InstrumentPanels';
import { NetworkPanel } from '../instruments/network/NetworkPanel';
import './stage.css';

function Notice({ demo }: { demo: Demo }): ReactElement | null {
  const pageLoad = demo.pageLoads.at(-1);
  if (demo.stoppedAfter !== undefined) {
    return (
      <>Stopped after {demo.stoppedAfter} updates with no input. Left alone, it would go on.</>
    );
  }
  if (demo.log.hasUncaughtError && !demo.container.hasChildNodes()) {
    return <>Nothing caught the error, so React removed the whole demo.</>;
  }
  if (pageLoad === undefined) return null;
  return (
    <>
      The browser would now load <code>{pageLoad || 'this address'}</code> as a new page, and lose
      all state. This demo stops it.
    </>
  );
}

/** A running demo, with its instruments and its console. */
export function Stage({ demo }: { demo: Demo }): ReactElement {
  useSyncExternalStore(demo.subscribe, demo.getVersion);
  const host = useCallback(
    (element: HTMLElement | null) => {
      element?.append(demo.element);
      return () => demo.element.remove();
    },
    [demo],
  );

  const { network } = demo.instruments;
  const logsShownElsewhere = demo.instruments.timeline || demo.instruments.timeAxis;
  const lines = demo.log.lines.entries.filter(
    ({ level }) => level !== 'log' || !logsShownElsewhere,
  );

  return (
    <div className="stage">
      <div className="stage__main">
        <div className="stage__demo">
          <div ref={host} />
          <p className="stage__notice" aria-live="polite">
            <Notice demo={demo} />
          </p>
        </div>
        <div className="stage__instruments">
          {demo.extraPanel}
          {network && (
            <NetworkPanel
              network={demo.network}
              isTimeStepped={demo.options.repeatable}
              choice={network === true ? {} : network}
              onRefocus={() => demo.refocus()}
            />
          )}
          <InstrumentPanels root={demo} />
        </div>
      </div>
      {lines.length > 0 && (
        <div className="stage__console">
          <ConsolePanel entries={lines} />
        </div>
      )}
    </div>
  );
}
