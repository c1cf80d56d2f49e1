import { useEffect, useMemo } from 'react';
import { debounce } from './debounce';
import { throttle } from './throttle';

const logThrottled = (text: string) =>
  console.log('throttled', text);
const logDebounced = (text: string) =>
  console.log('debounced', text);

export function Compare({ wait }: { wait: number }) {
  const throttled = useMemo(
    () => throttle(logThrottled, wait),
    [wait],
  );
  const debounced = useMemo(
    () => debounce(logDebounced, wait),
    [wait],
  );
  useEffect(() => throttled.cancel, [throttled]);
  useEffect(() => debounced.cancel, [debounced]);

  return (
    <label>
      Search
      <input
        onChange={(event) => {
          throttled(event.target.value);
          debounced(event.target.value);
        }}
      />
    </label>
  );
}
