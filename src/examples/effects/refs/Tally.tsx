import { useRef, useState } from 'react';

export function Tally() {
  const visitors = useRef(0);
  const [reported, setReported] = useState(0);

  function count() {
    visitors.current += 1;
    console.log('visitors.current is', visitors.current);
  }

  return (
    <div className="card">
      <h3>Visitors reported: {reported}</h3>
      <div className="row">
        <button onClick={count}>Count a visitor</button>
        <button onClick={() => setReported(visitors.current)}>
          Report
        </button>
      </div>
    </div>
  );
}
