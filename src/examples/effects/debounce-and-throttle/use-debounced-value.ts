import { useEffect, useState } from 'react';

/** Follows `value`, once it has held still for `wait` ms. */
export function useDebouncedValue<T>(value: T, wait: number): T {
  const [settled, setSettled] = useState(value);

  useEffect(() => {
    const id = setTimeout(() => setSettled(value), wait);
    return () => clearTimeout(id);
  }, [value, wait]);

  return settled;
}
