import { useState } from 'react';
import styles from './Publish.module.css';

export function Publish() {
  const [isLive, setIsLive] = useState(false);
  const className = isLive ? styles.live : styles.draft;

  return (
    <>
      <p role="status" className={className}>
        {isLive ? 'Live' : 'Draft'}
      </p>
      <code>class="{className}"</code>
      <button onClick={() => setIsLive(!isLive)}>
        {isLive ? 'Unpublish' : 'Publish'}
      </button>
    </>
  );
}
