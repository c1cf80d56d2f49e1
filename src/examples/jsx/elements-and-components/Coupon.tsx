import { useRef, type Ref } from 'react';

interface FieldProps {
  label: string;
  ref: Ref<HTMLInputElement>;
}

function Field(props: FieldProps) {
  console.log('Field received:', Object.keys(props));
  const { label, ref } = props;

  return (
    <label>
      {label}
      <input ref={ref} />
    </label>
  );
}

export function Coupon() {
  const inputRef = useRef<HTMLInputElement>(null);

  return (
    <div className="card">
      <Field key="coupon" ref={inputRef} label="Coupon code" />
      <button onClick={() => inputRef.current?.focus()}>
        I have a coupon
      </button>
    </div>
  );
}
