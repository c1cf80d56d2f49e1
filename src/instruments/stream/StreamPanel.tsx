import { useSyncExternalStore, type ReactElement } from 'react';
import { Panel } from '../Panel';
import { PieceText } from './PieceText';
import type { Exchange, Format, StreamLog } from './stream-log';
import './stream-panel.css';

interface StreamPanelProps {
  stream: StreamLog;
  format: Format;
  onReload: () => void;
}

function progressOf(exchange: Exchange | undefined): string {
  if (exchange?.hasFailed) return 'failed';
  return exchange?.isComplete ? 'complete' : 'open';
}

function ExchangeView({ exchange }: { exchange: Exchange }): ReactElement {
  const { sent, pieces, format } = exchange;
  return (
    <ol className="stream__pieces">
      {sent && (
        <li className="stream__piece stream__piece--sent">
          <span className="stream__explanation">
            The browser posts a function’s id and arguments
          </span>
          <pre className="stream__text">{sent}</pre>
        </li>
      )}
      {pieces.map(({ text, explanation }, index) => (
        <li key={index} className="stream__piece">
          <span className="stream__explanation">{explanation}</span>
          <PieceText text={text} format={format} />
        </li>
      ))}
    </ol>
  );
}

/** A page's HTML chunks or Flight rows as they arrive, with controls to take them one at a time. */
export function StreamPanel({ stream, format, onReload }: StreamPanelProps): ReactElement {
  useSyncExternalStore(stream.subscribe, stream.getVersion);
  const { exchanges, isPaused, waiting } = stream;
  const unit = format === 'html' ? 'chunk' : 'row';
  const count = exchanges.reduce((sum, { pieces }) => sum + pieces.length, 0);

  function restartPaused(): void {
    stream.pause();
    onReload();
  }

  const toolbar = (
    <div className="stream__controls">
      <button onClick={() => (isPaused ? stream.resume() : stream.pause())}>
        {isPaused ? 'Resume' : 'Pause'}
      </button>
      {/* Not `disabled`, which would drop the keyboard's focus after the last step. */}
      <button aria-disabled={waiting === 0} onClick={() => stream.step()}>
        Next {unit}
      </button>
      <button onClick={restartPaused}>Reload paused</button>
    </div>
  );

  return (
    <Panel
      title={format === 'html' ? 'HTML stream' : 'Flight stream'}
      hint={`${count} ${unit}${count === 1 ? '' : 's'} · ${waiting > 0 ? `${waiting} waiting` : progressOf(exchanges.at(-1))}`}
      toolbar={toolbar}
      followKey={`${exchanges.at(-1)?.id} ${count}`}
    >
      <div className="stream">
        {count === 0 && (
          <p className="panel__empty">
            {waiting > 0 ? `Paused. Press Next ${unit}.` : 'The server has sent nothing.'}
          </p>
        )}
        {exchanges.map((exchange) => (
          <ExchangeView key={exchange.id} exchange={exchange} />
        ))}
      </div>
    </Panel>
  );
}
