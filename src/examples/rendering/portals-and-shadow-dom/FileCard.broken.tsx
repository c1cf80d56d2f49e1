import { useState } from 'react';
import './file-card.css';

export function FileCard() {
  const [isOpen, setIsOpen] = useState(false);

  const popup = (
    <section className="card files__popup" aria-label="Details">
      <p>Shared with Maya</p>
      <p>12 pages</p>
      <p>340 kB</p>
    </section>
  );

  return (
    <div className="files">
      <article className="card files__card">
        <h3>Budget.pdf</h3>
        <button
          aria-expanded={isOpen}
          onClick={() => setIsOpen(!isOpen)}
        >
          Details
        </button>
        <p className="muted">Edited on Monday</p>
        {isOpen && popup}
      </article>
    </div>
  );
}
