import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';

export function Coupon() {
  const [isOpen, setIsOpen] = useState(false);
  const inputRef = useRef<HTMLInputElement>(null);

  function open() {
    flushSync(() => setIsOpen(true));
    console.log('Input exists:', inputRef.current !== null);
    inputRef.current?.focus();
  }

  return (
    <div className="card">
      <button onClick={open}>I have a coupon</button>
      {isOpen && (
        <label>
          Coupon code
          <input ref={inputRef} />
        </label>
      )}
    </div>
  );
}
