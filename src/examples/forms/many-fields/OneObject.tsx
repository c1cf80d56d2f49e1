import { useState, type ChangeEvent } from 'react';

type Control = HTMLInputElement | HTMLSelectElement;

const EMPTY = {
  email: '',
  repeat: '',
  language: 'en',
  terms: false,
};

export function OneObject() {
  const [values, setValues] = useState(EMPTY);

  function update({ target }: ChangeEvent<Control>) {
    const value =
      target.type === 'checkbox' ? target.checked : target.value;
    setValues((old) => ({ ...old, [target.name]: value }));
  }

  return (
    <div className="columns">
      <form className="card">
        <label>
          Email
          <input
            name="email"
            inputMode="email"
            value={values.email}
            onChange={update}
          />
        </label>
        <label>
          Repeat email
          <input
            name="repeat"
            inputMode="email"
            value={values.repeat}
            onChange={update}
          />
        </label>
        <label>
          Language
          <select
            name="language"
            value={values.language}
            onChange={update}
          >
            <option value="en">English</option>
            <option value="es">Español</option>
          </select>
        </label>
        <label>
          <input
            name="terms"
            type="checkbox"
            checked={values.terms}
            onChange={update}
          />
          I accept the terms
        </label>
        <button type="button" onClick={() => setValues(EMPTY)}>
          Clear
        </button>
      </form>
      <pre role="status">{JSON.stringify(values, null, 2)}</pre>
    </div>
  );
}
