import type { ReactElement, ReactNode } from 'react';

/** The few things to remember, as a Markdown list. */
export function Recap({ children }: { children: ReactNode }): ReactElement {
  return (
    <section className="recap prose">
      <h2 id="recap">Recap</h2>
      {children}
    </section>
  );
}
