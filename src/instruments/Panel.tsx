import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import './panel.css';

interface PanelProps {
  title: string;
  /** A few words on how to read it. */
  hint?: string;
  /** Stays in view while the body scrolls. */
  toolbar?: ReactNode;
  /** Scrolls to the end whenever this changes, as a log does. */
  followKey?: unknown;
  children: ReactNode;
}

/** The frame that every instrument is drawn in. */
export function Panel({ title, hint, toolbar, followKey, children }: PanelProps): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (followKey !== undefined) body.current?.scrollTo({ top: body.current.scrollHeight });
  }, [followKey]);

  return (
    <div className="panel">
      <div className="panel__head">
        <span className="panel__title">{title}</span>
        {hint && <span className="panel__hint">{hint}</span>}
      </div>
      {toolbar}
      <div className="panel__body" ref={body} role="group" aria-label={title} tabIndex={0}>
        {children}
      </div>
    </div>
  );
}
