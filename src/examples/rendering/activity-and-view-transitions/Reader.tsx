import { Activity, useEffect, useState } from 'react';

function Article() {
  const [seconds, setSeconds] = useState(0);

  useEffect(() => {
    const id = setInterval(() => setSeconds((s) => s + 1), 1000);
    return () => clearInterval(id);
  }, []);

  return (
    <article className="card">
      <h3>Why bread needs steam</h3>
      <p className="muted">Reading for {seconds} s</p>
    </article>
  );
}

export function Reader() {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <>
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide article' : 'Show article'}
      </button>
      <Activity mode={isOpen ? 'visible' : 'hidden'}>
        <Article />
      </Activity>
    </>
  );
}
