import { useState } from 'react';
import { Popup } from './Popup';

export function Tip() {
  return (
    <Popup label="Leave a tip">
      {(close) => {
        // eslint-disable-next-line react-hooks/rules-of-hooks -- the bug on show
        const [euros, setEuros] = useState(1);

        return (
          <div className="row">
            <p>Tip: €{euros}</p>
            <button onClick={() => setEuros(euros + 1)}>
              More
            </button>
            <button onClick={close}>Cancel</button>
          </div>
        );
      }}
    </Popup>
  );
}
