import { useDebugValue, useState } from 'react';

export interface Quantity {
  count: number;
  canAdd: boolean;
  add: () => void;
}

/** A count that starts at 1 and stops at `max`. */
export function useQuantity(max: number): Quantity {
  const [count, setCount] = useState(1);
  useDebugValue(count, (value) => `${value} of ${max}`);

  return {
    count,
    canAdd: count < max,
    add: () => setCount((latest) => Math.min(latest + 1, max)),
  };
}
