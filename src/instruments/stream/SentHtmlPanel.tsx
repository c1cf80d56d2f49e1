import { useSyncExternalStore, type ReactElement } from 'react';
import { Panel } from '../Panel';
import { PieceText } from './PieceText';
import type { StreamLog } from './stream-log';
import './stream-panel.css';

interface Page {
  label: string;
  stream: StreamLog;
}

function SentHtml({ label, stream }: Page): ReactElement {
  useSyncExternalStore(stream.subscribe, stream.getVersion);
  return (
    <div className="stream__piece">
      <span className="stream__explanation">{label}</span>
      <PieceText text={stream.received.join('') || 'Nothing yet.'} format="html" />
    </div>
  );
}

/** The HTML that each of several pages was sent, side by side. */
export function SentHtmlPanel({ pages }: { pages: Page[] }): ReactElement {
  return (
    <Panel title="HTML sent">
      <div className="stream stream--columns">
        {pages.map(({ label, stream }) => (
          <SentHtml key={label} label={label} stream={stream} />
        ))}
      </div>
    </Panel>
  );
}
