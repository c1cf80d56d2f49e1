import { useRef } from 'react';
import { mountWidget } from './plain-widget';
import './page.css';

function Notice() {
  return <span className="notice">Made by React</span>;
}

export function TwoDoms() {
  const cardRef = useRef<HTMLDivElement>(null);

  function findNotices() {
    cardRef.current
      ?.querySelectorAll('.notice')
      .forEach((node) => console.log('Found:', node.textContent));
  }

  return (
    <div ref={cardRef} className="card">
      <Notice />
      <div ref={mountWidget} />
      <button onClick={findNotices}>Find every .notice</button>
    </div>
  );
}
