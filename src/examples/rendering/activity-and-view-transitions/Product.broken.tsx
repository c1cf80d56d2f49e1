import { useState } from 'react';
import { Review } from './Review';

export function Product() {
  const [isOpen, setIsOpen] = useState(true);

  return (
    <>
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide review' : 'Show review'}
      </button>
      {isOpen && <Review />}
    </>
  );
}
