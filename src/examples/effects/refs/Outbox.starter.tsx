import { useState } from 'react';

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
  let timer: number | undefined;

  function send() {
    setStatus('Sending…');
    timer = window.setTimeout(() => {
      console.log('sent', subject);
      setStatus('Sent');
    }, 3000);
  }

  function undo() {
    clearTimeout(timer);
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
