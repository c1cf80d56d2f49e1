import { memo, useState } from 'react';

interface CountProps {
  count: number;
}

export function Shop() {
  const [count, setCount] = useState(0);

  return (
    <div className="card">
      <Header count={count} />
      <button onClick={() => setCount(count + 1)}>
        Add to basket
      </button>
    </div>
  );
}

// Header and Toolbar take count only to pass it on.
const Header = memo(function Header({ count }: CountProps) {
  return (
    <div className="stack">
      <Logo />
      <Toolbar count={count} />
    </div>
  );
});

const Toolbar = memo(function Toolbar({ count }: CountProps) {
  return (
    <div className="row">
      Basket <Badge count={count} />
    </div>
  );
});

function Badge({ count }: CountProps) {
  return <span className="badge">{count} added</span>;
}

function Logo() {
  return <h3>Corner Records</h3>;
}
