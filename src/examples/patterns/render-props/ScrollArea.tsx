import { useState, type ReactNode } from 'react';

interface ScrollAreaProps {
  label: string;
  /** Gets the distance scrolled, in pixels. */
  renderHeader: (scrollTop: number) => ReactNode;
  children: ReactNode;
}

export function ScrollArea({
  label,
  renderHeader,
  children,
}: ScrollAreaProps) {
  const [scrollTop, setScrollTop] = useState(0);

  return (
    <div className="card">
      {renderHeader(scrollTop)}
      <section
        aria-label={label}
        // So that the keyboard can scroll it too.
        tabIndex={0}
        style={{ height: 110, overflowY: 'auto' }}
        onScroll={(event) =>
          setScrollTop(event.currentTarget.scrollTop)
        }
      >
        {children}
      </section>
    </div>
  );
}
