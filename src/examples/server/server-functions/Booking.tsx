'use client';

import { useActionState } from 'react';
import { reserve } from './reserve';

export function Booking() {
  const [message, action] = useActionState(reserve, '');

  return (
    <form action={action}>
      <label>
        Seats
        <input
          name="seats"
          type="number"
          min={1}
          max={4}
          defaultValue={-5}
        />
      </label>
      <div className="row">
        <button type="submit">Reserve</button>
        <button formNoValidate>Skip the browser’s checks</button>
      </div>
      <p role="status">{message}</p>
    </form>
  );
}
