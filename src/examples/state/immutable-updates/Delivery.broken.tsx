import { useState } from 'react';

const saved = {
  name: 'Maya',
  address: { street: '4 Mill Lane', city: 'Lagos' },
};

export function Delivery() {
  const [draft, setDraft] = useState(saved);
  const { street, city } = draft.address;

  function moveTo(city: string) {
    const copy = { ...draft };
    copy.address.city = city;
    setDraft(copy);
  }

  return (
    <div className="card">
      <p role="status">
        {draft.name}, {street}, {city}
      </p>
      <p className="muted">Saved city: {saved.address.city}</p>
      <div className="row">
        <button onClick={() => moveTo('Oslo')}>Move to Oslo</button>
        <button onClick={() => setDraft(saved)}>Discard</button>
      </div>
    </div>
  );
}
