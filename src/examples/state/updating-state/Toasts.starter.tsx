import { useRef, useState } from 'react';

interface Toast {
  id: number;
  text: string;
}

export function Toasts() {
  const [toasts, setToasts] = useState<Toast[]>([]);
  const nextId = useRef(1);

  function show(text: string) {
    const id = nextId.current++;
    setToasts([...toasts, { id, text }]);
    setTimeout(() => {
      setToasts(toasts.filter((toast) => toast.id !== id));
    }, 3000);
  }

  return (
    <div className="card">
      <div className="row">
        <button onClick={() => show('Saved')}>Save</button>
        <button onClick={() => show('Link copied')}>Share</button>
      </div>
      <div className="stack" role="log">
        {toasts.map((toast) => (
          <p key={toast.id} className="badge">
            {toast.text}
          </p>
        ))}
      </div>
    </div>
  );
}
