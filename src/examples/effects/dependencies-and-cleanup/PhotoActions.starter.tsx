import { useEffect, useState } from 'react';

export function PhotoActions() {
  const [toast, setToast] = useState<string | null>(null);

  useEffect(() => {
    if (!toast) return;
    setTimeout(() => setToast(null), 3000);
  }, [toast]);

  function show(text: string) {
    setToast(text);
  }

  return (
    <div className="card">
      <h3>Harbour at dawn</h3>
      <div className="row">
        <button onClick={() => show('Photo saved')}>Save</button>
        <button onClick={() => show('Photo shared')}>Share</button>
      </div>
      <p role="status">
        {toast && <span className="badge">{toast}</span>}
      </p>
    </div>
  );
}
