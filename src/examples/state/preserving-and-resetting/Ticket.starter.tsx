import { useState } from 'react';
import { Draft } from './Draft';

export function Ticket() {
  const [id, setId] = useState(101);
  const [isUrgent, setIsUrgent] = useState(false);

  function next() {
    setId(id + 1);
    setIsUrgent(false);
  }

  return (
    <div className="card">
      <h3>Ticket {id}</h3>
      {isUrgent ? (
        <>
          <p role="alert">Reply within an hour.</p>
          <Draft label="Reply" />
        </>
      ) : (
        <Draft label="Reply" />
      )}
      <label>
        <input
          type="checkbox"
          checked={isUrgent}
          onChange={(event) => setIsUrgent(event.target.checked)}
        />
        Urgent
      </label>
      <button onClick={next}>Next ticket</button>
    </div>
  );
}
