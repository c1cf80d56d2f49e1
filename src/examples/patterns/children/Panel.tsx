import type { ReactNode } from 'react';

interface PanelProps {
  title: string;
  /** Shown beside the title. */
  status?: ReactNode;
  /** Shown below the content. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Panel({
  title,
  status,
  actions,
  children,
}: PanelProps) {
  return (
    <article className="card">
      <header className="row">
        <h3>{title}</h3>
        {status}
      </header>
      {children}
      {actions && <footer className="row">{actions}</footer>}
    </article>
  );
}
