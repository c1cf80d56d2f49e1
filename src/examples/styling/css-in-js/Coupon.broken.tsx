import styled from '@emotion/styled';
import { useState } from 'react';

export function Coupon() {
  const [code, setCode] = useState('');

  const Field = styled.label`
    padding: 12px;
    border: 2px dashed var(--violet);
  `;

  return (
    <Field>
      Coupon code
      <input
        value={code}
        onChange={(event) => setCode(event.target.value)}
      />
    </Field>
  );
}
