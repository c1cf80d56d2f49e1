'use client';

import { useState } from 'react';
import { getFare } from '../actions';

export default function FaresPage() {
  const [status, setStatus] = useState('Nothing compared yet.');

  async function compare() {
    setStatus('Comparing…');
    try {
      const [a, b] = await Promise.all([getFare(1), getFare(2)]);
      setStatus(`${a.title} or ${b.title}`);
    } catch {
      setStatus('The fares could not be loaded.');
    }
  }

  return (
    <div className="card">
      <button onClick={compare}>Compare fares</button>
      <p role="status">{status}</p>
    </div>
  );
}
