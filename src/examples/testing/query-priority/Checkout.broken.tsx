import { useState } from 'react';
import './checkout.css';

export function Checkout() {
  const [isPaid, setIsPaid] = useState(false);

  return (
    <>
      <label>
        Name on card <input defaultValue="Maya Okafor" />
      </label>
      <div
        className="checkout__pay"
        data-testid="pay"
        onClick={() => setIsPaid(true)}
      >
        Pay
      </div>
      <p>{isPaid ? 'Paid' : '€18 to pay'}</p>
    </>
  );
}
