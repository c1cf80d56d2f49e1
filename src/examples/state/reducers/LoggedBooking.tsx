import { useReducer } from 'react';
import { withLog } from './with-log';
import { NO_TICKETS, ticketsReducer } from './tickets-reducer';
import { Picker } from './Picker';

const loggedReducer = withLog(ticketsReducer);

export function LoggedBooking() {
  const [{ state, log }, dispatch] = useReducer(loggedReducer, {
    state: NO_TICKETS,
    log: [],
  });

  return (
    <>
      <Picker tickets={state} dispatch={dispatch} />
      <h3>Action log</h3>
      {log.length === 0 && <p className="muted">Nothing yet.</p>}
      <ol>
        {log.map((entry, index) => (
          <li key={index}>
            <code>{JSON.stringify(entry.action)}</code> gives{' '}
            <code>{JSON.stringify(entry.state)}</code>
          </li>
        ))}
      </ol>
    </>
  );
}
