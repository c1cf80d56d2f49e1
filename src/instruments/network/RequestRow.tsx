import { useRef, useState, type ReactElement } from 'react';
import type { MockNetwork } from '../../../mocks/network';
import { label, type LoggedRequest } from '../../../mocks/request-log';
import { barFor, type Axis } from './bars';
import { MessageView } from './MessageView';

interface RequestRowProps {
  request: LoggedRequest;
  axis: Axis;
  network: MockNetwork;
}

function toneOf({ outcome }: LoggedRequest): string {
  if (typeof outcome !== 'number') return outcome;
  return outcome < 400 ? 'ok' : 'failed';
}

export function RequestRow({ request, axis, network }: RequestRowProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const name = useRef<HTMLButtonElement>(null);
  const { left, width } = barFor(request, axis);
  const { startedAt, endedAt, method } = request;
  const isHeld = network.conditions.latency === 'held' && network.conditions.waiting.has(request);
  const took = endedAt === undefined ? '' : `, took ${endedAt - startedAt} ms`;
  const timing = `Started at ${startedAt - axis.start} ms${took}`;

  /** Release and Drop disappear once pressed, so they hand the focus to their row. */
  function act(action: () => unknown): void {
    name.current?.focus();
    action();
  }

  return (
    <li className="waterfall__row" data-tone={toneOf(request)}>
      <button
        ref={name}
        className="waterfall__name"
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {request.sender && <span className="waterfall__sender">{request.sender} </span>}
        <strong>{method}</strong> {request.path}
      </button>
      <span className="waterfall__outcome">
        {isHeld ? (
          <button
            className="network__button"
            aria-label={`Release ${label(request)}`}
            onClick={() => act(() => network.answer(request))}
          >
            Release
          </button>
        ) : (
          request.outcome
        )}
        {request.outcome === 'open' && (
          <button
            className="network__button"
            aria-label={`Drop ${label(request)}`}
            onClick={() => act(() => network.sockets.drop(request))}
          >
            Drop
          </button>
        )}
      </span>
      <span className="waterfall__track" role="img" aria-label={timing} title={timing}>
        <i style={{ left: `min(${left}%, 100% - 4px)`, width: `${width}%` }} />
      </span>
      {isOpen && (
        <div className="waterfall__details">
          {timing}.{method !== 'WS' && <MessageView title="Request" message={request.sent} />}
          <MessageView
            title={method === 'WS' ? 'Latest message' : 'Response'}
            message={request.received}
          />
        </div>
      )}
    </li>
  );
}
