import { useState } from 'react';

export function Inbox() {
  const [unread, setUnread] = useState(2);

  return (
    <div className="card">
      <h3 className="row">
        Inbox
        {unread > 0 && <span className="badge">{unread} new</span>}
      </h3>
      <button onClick={() => setUnread(0)}>Mark all read</button>
    </div>
  );
}
