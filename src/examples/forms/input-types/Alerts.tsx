import { useId } from 'react';

function Toggle({ label }: { label: string }) {
  const id = useId();

  return (
    <div className="row">
      <input id={id} type="checkbox" />
      <label htmlFor={id}>{label}</label>
    </div>
  );
}

export function Alerts() {
  return (
    <fieldset>
      <legend>Alert me by</legend>
      <Toggle label="Email" />
      <Toggle label="Text message" />
    </fieldset>
  );
}
