import { useEffect, useRef, useState } from 'react';

export function Comment() {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="card">
      <p>Can I use rye flour instead?</p>
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Cancel' : 'Reply'}
      </button>
      {isOpen && <ReplyField />}
    </div>
  );
}

function ReplyField() {
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    console.log('input.current is', input.current);
    input.current?.focus();
  }, []);

  return <input ref={input} aria-label="Your reply" />;
}
