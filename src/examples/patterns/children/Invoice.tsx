import { useState } from 'react';
import { Panel } from './Panel';

export function Invoice() {
  const [isPaid, setIsPaid] = useState(false);

  return (
    <Panel
      title="March invoice"
      status={
        <span className="badge">{isPaid ? 'Paid' : 'Due'}</span>
      }
      actions={
        !isPaid && (
          <button onClick={() => setIsPaid(true)}>Pay now</button>
        )
      }
    >
      <p>Twelve loaves, €48</p>
    </Panel>
  );
}
