import { useReducer } from 'react';
import { NO_TICKETS, ticketsReducer } from './tickets-reducer';
import { Picker } from './Picker';

export function Booking() {
  const [tickets, dispatch] = useReducer(
    ticketsReducer,
    NO_TICKETS,
  );

  return <Picker tickets={tickets} dispatch={dispatch} />;
}
