import { useCallback, useState } from 'react';
import { Menu } from './Menu';

export function Lunch() {
  const [table, setTable] = useState(1);
  const [status, setStatus] = useState('No order yet');

  const order = useCallback((dish: string) => {
    setStatus(`${dish} for table ${table}`);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the bug
  }, []);

  return (
    <div className="card">
      <div className="row">
        <h3>Table {table}</h3>
        <button onClick={() => setTable(table + 1)}>
          Next table
        </button>
      </div>
      <Menu onPick={order} />
      <p role="status">{status}</p>
    </div>
  );
}
