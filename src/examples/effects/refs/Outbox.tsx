import { useRef, useState } from 'react';

export function Outbox() {
  return (
    <div className="columns">
      <Draft subject="Invoice" />
      <Draft subject="Agenda" />
    </div>
  );
}

function Draft({ subject }: { subject: string }) {
  const [status, setStatus] = useState('Draft');
  const timer = useRef<number>(undefined);

  function send() {
    setStatus('Sending…');
    timer.current = window.setTimeout(() => {
      console.log('sent', subject);
      setStatus('Sent');
    }, 3000);
  }

  function undo() {
    clearTimeout(timer.current);
    setStatus('Draft');
  }

  return (
    <section className="card" aria-label={subject}>
      <h3>{subject}</h3>
      <p role="status">{status}</p>
      {status === 'Sending…' ? (
        <button onClick={undo}>Undo</button>
      ) : (
        <button onClick={send}>Send</button>
      )}
    </section>
  );
}
