import { useState } from 'react';
import styles from './Seat.module.css';

export function Seat() {
  const [isTaken, setIsTaken] = useState(false);
  const modifier = isTaken ? styles.isTaken : '';
  const className = `${styles.seat} ${modifier}`;

  return (
    <>
      <p className={className}>Seat 14A</p>
      <code>class="{className}"</code>
      <button onClick={() => setIsTaken(!isTaken)}>
        {isTaken ? 'Release' : 'Reserve'}
      </button>
    </>
  );
}
