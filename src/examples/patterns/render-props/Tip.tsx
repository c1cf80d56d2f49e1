import { useState } from 'react';
import { Popup } from './Popup';

function Amount({ close }: { close: () => void }) {
  const [euros, setEuros] = useState(1);

  return (
    <div className="row">
      <p>Tip: €{euros}</p>
      <button onClick={() => setEuros(euros + 1)}>More</button>
      <button onClick={close}>Cancel</button>
    </div>
  );
}

export function Tip() {
  return (
    <Popup label="Leave a tip">
      {(close) => <Amount close={close} />}
    </Popup>
  );
}
