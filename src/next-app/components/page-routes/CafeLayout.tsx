import Link from 'next/link';
import { useState, type PropsWithChildren } from 'react';

export function CafeLayout({ children }: PropsWithChildren) {
  const [coffees, setCoffees] = useState(0);
  return (
    <div className="stack">
      <nav className="row">
        <Link href="/page-routes/hours">Hours</Link>
        {/* For comparison: a plain anchor loads a new document. */}
        <a href="/page-routes">Home</a>
        <button onClick={() => setCoffees(coffees + 1)}>
          Add a coffee
        </button>
        <span className="badge">{coffees} ordered</span>
      </nav>
      {children}
    </div>
  );
}
