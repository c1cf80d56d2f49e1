import { useCallback, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export function Shadow({ children }: { children: ReactNode }) {
  const [root, setRoot] = useState<ShadowRoot | null>(null);

  const attach = useCallback((host: HTMLDivElement | null) => {
    if (!host) return;
    // Strict Mode calls this twice, and a host takes only one root.
    setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  }, []);

  return (
    <div ref={attach}>{root && createPortal(children, root)}</div>
  );
}
