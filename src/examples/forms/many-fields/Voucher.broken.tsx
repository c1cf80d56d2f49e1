import { useState, type ChangeEvent } from 'react';

export function Voucher() {
  const [code, setCode] = useState('');
  const [isValid, setIsValid] = useState(false);

  function update(event: ChangeEvent<HTMLInputElement>) {
    setCode(event.target.value);
    setIsValid(/^\d{4}$/.test(code.trim()));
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
