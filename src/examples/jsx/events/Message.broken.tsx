import { useState } from 'react';

export function Message() {
  const [isOpen, setIsOpen] = useState(false);
  const [isStarred, setIsStarred] = useState(false);

  function handleStar() {
    setIsStarred(!isStarred);
  }

  return (
    <div className="card" onClick={() => setIsOpen(!isOpen)}>
      <h3>Lunch on Friday?</h3>
      <div className="row">
        {/* For keyboards. Its click bubbles to the card. */}
        <button aria-expanded={isOpen}>Read</button>
        <button aria-pressed={isStarred} onClick={handleStar}>
          Star
        </button>
      </div>
      {isOpen && <p>I have booked a table for noon.</p>}
    </div>
  );
}
