import { createElement, useRef } from 'react';
import { createRoot, type Root } from 'react-dom/client';

function createTicket() {
  return createElement('p', { className: 'badge' }, 'Admit one');
}

export function Packages() {
  const slotRef = useRef<HTMLDivElement>(null);
  const rootRef = useRef<Root>(null);

  function describe() {
    const ticket = createTicket();
    console.log(`Type: ${ticket.type}`);
    console.log(`DOM node: ${ticket instanceof Node}`);
  }

  function draw() {
    if (!slotRef.current) return;
    rootRef.current ??= createRoot(slotRef.current);
    rootRef.current.render(createTicket());
  }

  function drawWithoutDom() {
    // @ts-expect-error: the types also insist on a DOM node.
    createRoot({ name: 'A phone screen' }).render(createTicket());
  }

  return (
    <div className="card">
      <div className="row">
        <button onClick={describe}>Create with react</button>
        <button onClick={draw}>Draw with react-dom</button>
        <button onClick={drawWithoutDom}>Draw without a DOM</button>
      </div>
      <div ref={slotRef} />
    </div>
  );
}
