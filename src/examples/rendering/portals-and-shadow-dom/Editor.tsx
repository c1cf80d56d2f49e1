import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

export function Editor() {
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const draftRef = useRef<HTMLElement>(null);

  useEffect(() => {
    const draft = draftRef.current;
    const log = () => console.log('Draft: DOM listener');
    draft?.addEventListener('click', log);
    return () => draft?.removeEventListener('click', log);
  }, []);

  return (
    <div className="columns">
      <article
        ref={draftRef}
        className="card"
        onClick={() => console.log('Draft: React onClick')}
      >
        <h3>Draft</h3>
        <button>Preview</button>
        {toolbar && createPortal(<button>Publish</button>, toolbar)}
      </article>
      <div className="card">
        <h3>Toolbar</h3>
        <div ref={setToolbar} />
      </div>
    </div>
  );
}
