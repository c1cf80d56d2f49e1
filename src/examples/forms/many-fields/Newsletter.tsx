import {
  useState,
  type ChangeEvent,
  type SubmitEvent,
} from 'react';
import { Field } from './Field';
import { cleanEmail, validate } from './validate';

type Control = HTMLInputElement | HTMLSelectElement;

const EMPTY = {
  email: '',
  repeat: '',
  language: 'en',
  terms: false,
};

export function Newsletter() {
  const [values, setValues] = useState(EMPTY);
  const [hasTried, setHasTried] = useState(false);
  const [subscriber, setSubscriber] = useState('');

  const errors = validate(values);
  const isValid = Object.keys(errors).length === 0;
  const shown = hasTried ? errors : {};

  function update({ target }: ChangeEvent<Control>) {
    const value =
      target.type === 'checkbox' ? target.checked : target.value;
    setValues((old) => ({ ...old, [target.name]: value }));
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setHasTried(true);
    setSubscriber(isValid ? cleanEmail(values.email) : '');
  }

  return (
    <form className="card" onSubmit={submit}>
      <Field
        label="Email"
        name="email"
        inputMode="email"
        value={values.email}
        error={shown.email}
        onChange={update}
      />
      <Field
        label="Repeat email"
        name="repeat"
        inputMode="email"
        value={values.repeat}
        error={shown.repeat}
        onChange={update}
      />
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
      <Field
        label="I accept the terms"
        name="terms"
        type="checkbox"
        checked={values.terms}
        error={shown.terms}
        onChange={update}
      />
      <button type="submit">Subscribe</button>
      <p role="status">
        {subscriber && `Subscribed ${subscriber}.`}
      </p>
    </form>
  );
}
