import { useState, type ChangeEvent } from 'react';

type Values = Record<string, string>;

export function Address() {
  const [values, setValues] = useState<Values>({
    street: 'Mill Lane',
    city: '',
  });

  function update(event: ChangeEvent<HTMLInputElement>) {
    const { name, value } = event.target;
    setValues((old) => ({ ...old, [name]: value }));
  }

  return (
    <div className="card">
      <label>
        Street
        <input
          name="street"
          value={values.street}
          onChange={update}
        />
      </label>
      <label>
        City
        <input name="city" value={values.city} onChange={update} />
      </label>
      <code role="status">{JSON.stringify(values)}</code>
    </div>
  );
}
