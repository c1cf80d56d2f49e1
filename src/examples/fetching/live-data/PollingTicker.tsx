import { useEffect, useState } from 'react';
import { getJson } from '../shared/api';
import { PriceCard } from '../shared/PriceCard';
import type { Price } from '../shared/types';

export function PollingTicker() {
  const [price, setPrice] = useState<Price>();
  const [status, setStatus] = useState('Polling');

  useEffect(() => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout>;

    async function poll() {
      try {
        setPrice(await getJson('/api/price', controller.signal));
        setStatus('Polling');
      } catch {
        if (controller.signal.aborted) return;
        setStatus('Out of date, retrying');
      }
      // After the answer, so that slow requests cannot pile up.
      timer = setTimeout(poll, 2000);
    }

    poll();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, []);

  return <PriceCard price={price} status={status} />;
}
