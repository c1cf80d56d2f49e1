import { memo, useState } from 'react';

interface PayButtonProps {
  label: string;
  onPay: () => void;
}

const PayButton = memo(
  function PayButton({ label, onPay }: PayButtonProps) {
    return <button onClick={onPay}>{label}</button>;
  },
  (before, after) => before.label === after.label,
);

export function Donation() {
  const [amount, setAmount] = useState(5);
  const [paid, setPaid] = useState<number>();

  return (
    <div className="card">
      <h3>Your gift: ${amount}</h3>
      <div className="row">
        <button onClick={() => setAmount(amount + 5)}>
          Add $5
        </button>
        <PayButton label="Donate" onPay={() => setPaid(amount)} />
      </div>
      <p role="status">
        {paid !== undefined && `You gave $${paid}`}
      </p>
    </div>
  );
}
