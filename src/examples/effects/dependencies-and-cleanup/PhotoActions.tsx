import { useEffect, useState } from 'react';

// An object, so that the same text twice is two toasts.
interface Toast {
  text: string;
}

export function PhotoActions() {
  const [toast, setToast] = useState<Toast | null>(null);

  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(() => setToast(null), 3000);
    return () => clearTimeout(timer);
  }, [toast]);

  function show(text: string) {
    setToast({ text });
  }

  return (
    <div className="card">
      <h3>Harbour at dawn</h3>
      <div className="row">
        <button onClick={() => show('Photo saved')}>Save</button>
        <button onClick={() => show('Photo shared')}>Share</button>
      </div>
      <p role="status">
        {toast && <span className="badge">{toast.text}</span>}
      </p>
    </div>
  );
}
