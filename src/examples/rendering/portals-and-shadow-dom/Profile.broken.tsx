import { useState, type SubmitEvent } from 'react';
import { createPortal } from 'react-dom';

export function Profile() {
  const [layer, setLayer] = useState<HTMLElement | null>(null);

  function save(event: SubmitEvent) {
    event.preventDefault();
    console.log('Profile saved');
  }

  return (
    <>
      <form className="card" onSubmit={save}>
        <h3>Your profile</h3>
        <button type="submit">Save</button>
        {layer && createPortal(<Newsletter />, layer)}
      </form>
      <div ref={setLayer} />
    </>
  );
}

function Newsletter() {
  function subscribe(event: SubmitEvent) {
    event.preventDefault();
    console.log('Subscribed');
  }

  return (
    <form className="card" onSubmit={subscribe}>
      <h3>Get our newsletter</h3>
      <button type="submit">Subscribe</button>
    </form>
  );
}
