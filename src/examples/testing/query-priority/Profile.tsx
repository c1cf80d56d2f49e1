import { useState } from 'react';

const AVATAR = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">' +
    '<circle cx="4" cy="4" r="4" fill="coral"/></svg>',
)}`;

export function Profile() {
  const [isSaved, setIsSaved] = useState(false);

  return (
    <section className="card" data-testid="profile">
      <div className="row">
        <img
          src={AVATAR}
          alt="Your avatar"
          width={28}
          height={28}
        />
        <h3>Your profile</h3>
      </div>
      <label>
        Name <input defaultValue="Maya" />
      </label>
      <label>
        About you <textarea rows={1} placeholder="A few words" />
      </label>
      <label>
        City
        <select>
          <option>Lagos</option>
          <option>Bergen</option>
        </select>
      </label>
      <p className="muted">
        Times are in{' '}
        <abbr title="Coordinated Universal Time">UTC</abbr>.
      </p>
      <div className="row">
        <button onClick={() => setIsSaved(true)}>Save</button>
        {isSaved && <p>Saved.</p>}
      </div>
    </section>
  );
}
