import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

function report(listener: string, { target }: Event) {
  if (target instanceof HTMLButtonElement) {
    console.log(`${listener} heard ${target.textContent}`);
  }
}

export function Editor() {
  const [toolbar, setToolbar] = useState<HTMLElement | null>(null);
  const draftRef = useRef<HTMLElement>(null);

  useEffect(() => {
    const draft = draftRef.current;
    const log = (event: Event) => report('DOM listener', event);
    draft?.addEventListener('click', log);
    return () => draft?.removeEventListener('click', log);
  }, []);

  return (
    <div className="columns">
      <article
        ref={draftRef}
        className="card"
        onClick={(event) => report('onClick', event.nativeEvent)}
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
