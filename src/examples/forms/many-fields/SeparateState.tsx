import { useState } from 'react';

export function SeparateState() {
  const [email, setEmail] = useState('');
  const [repeat, setRepeat] = useState('');
  const [language, setLanguage] = useState('en');
  const [terms, setTerms] = useState(false);

  return (
    <div className="columns">
      <form className="card">
        <label>
          Email
          <input
            inputMode="email"
            value={email}
            onChange={(event) => setEmail(event.target.value)}
          />
        </label>
        <label>
          Repeat email
          <input
            inputMode="email"
            value={repeat}
            onChange={(event) => setRepeat(event.target.value)}
          />
        </label>
        <label>
          Language
          <select
            value={language}
            onChange={(event) => setLanguage(event.target.value)}
          >
            <option value="en">English</option>
            <option value="es">Español</option>
          </select>
        </label>
        <label>
          <input
            type="checkbox"
            checked={terms}
            onChange={(event) => setTerms(event.target.checked)}
          />
          I accept the terms
        </label>
      </form>
      <pre role="status">
        {JSON.stringify(
          { email, repeat, language, terms },
          null,
          2,
        )}
      </pre>
    </div>
  );
}
