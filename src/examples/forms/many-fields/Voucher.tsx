import { useState, type ChangeEvent } from 'react';

export function Voucher() {
  const [code, setCode] = useState('');
  const isValid = /^\d{4}$/.test(code.trim());

  function update(event: ChangeEvent<HTMLInputElement>) {
    setCode(event.target.value);
  }

  return (
    <div className="card">
      <label>
        Voucher code
        <input value={code} onChange={update} />
      </label>
      <p role="status">
        {isValid ? 'Looks good.' : 'Enter four digits.'}
      </p>
    </div>
  );
}
