import type { Dispatch } from 'react';
import type { Action, Tickets } from './tickets-reducer';

interface PickerProps {
  tickets: Tickets;
  dispatch: Dispatch<Action>;
}

export function Picker({ tickets, dispatch }: PickerProps) {
  return (
    <div className="card">
      <p role="status">
        Adults: {tickets.adult}, children: {tickets.child}
      </p>
      {(['adult', 'child'] as const).map((ticket) => (
        <div className="row" key={ticket}>
          <button
            onClick={() => dispatch({ type: 'added', ticket })}
          >
            Add {ticket}
          </button>
          <button
            onClick={() => dispatch({ type: 'removed', ticket })}
          >
            Remove {ticket}
          </button>
        </div>
      ))}
      <button onClick={() => dispatch({ type: 'cleared' })}>
        Clear
      </button>
    </div>
  );
}
