import { useState, type ReactNode } from 'react';

interface LayoutProps {
  sidebar: ReactNode;
  content: ReactNode;
}

export function Layout({ sidebar, content }: LayoutProps) {
  const [hasSidebar, setHasSidebar] = useState(true);

  return (
    <div className="card">
      <button
        aria-pressed={hasSidebar}
        onClick={() => setHasSidebar(!hasSidebar)}
      >
        Sidebar
      </button>
      <div className="columns">
        <div hidden={!hasSidebar}>{sidebar}</div>
        <div>{content}</div>
      </div>
    </div>
  );
}
