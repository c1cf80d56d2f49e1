import { useSyncExternalStore, type ReactElement } from 'react';
import { Panel } from '../Panel';
import type { Store } from './store';
import './load-times-panel.css';

const MIN_SPAN_MS = 1000;

interface Times {
  content?: number;
  script?: number;
}

interface Page {
  label: string;
  tab: Store & { times: Times };
}

/** A page answers a click once its content is there and its script has run. */
export function interactiveAt({ content, script }: Times): number | undefined {
  return content === undefined || script === undefined ? undefined : Math.max(content, script);
}

function describe(time: number | undefined): string {
  return time === undefined ? 'not yet' : `${time} ms`;
}

/** When each of several pages showed its content, and when it became interactive. */
export function LoadTimesPanel({ pages }: { pages: Page[] }): ReactElement {
  useSyncExternalStore(
    (onChange) => {
      const stops = pages.map(({ tab }) => tab.subscribe(onChange));
      return () => stops.forEach((stop) => stop());
    },
    () => pages.map(({ tab }) => tab.getVersion()).join(),
  );
  const latest = Math.max(...pages.flatMap(({ tab }) => Object.values(tab.times)), 0);
  const span = Math.max(MIN_SPAN_MS, latest * 1.25);
  const from = (time: number | undefined): object => ({
    left: `${((time ?? span) / span) * 100}%`,
  });

  return (
    <Panel title="Time to content" hint="from the request for the page">
      <dl className="load-times">
        {pages.map(({ label, tab: { times } }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className="load-times__track" aria-hidden>
              <i className="load-times__content" style={from(times.content)} />
              <i className="load-times__interactive" style={from(interactiveAt(times))} />
            </dd>
            <dd className="load-times__figures">
              <span className="load-times__content">content {describe(times.content)}</span>
              <span className="load-times__interactive">
                interactive {describe(interactiveAt(times))}
              </span>
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}
