import { useEffect, useState } from 'react';
import { PriceCard } from '../shared/PriceCard';
import type { Price } from '../shared/types';

export function SocketTicker() {
  const [price, setPrice] = useState<Price>();
  const [status, setStatus] = useState('Connecting');

  useEffect(() => {
    let socket: WebSocket;
    let timer: ReturnType<typeof setTimeout>;
    let delay = 1000;

    function connect() {
      socket = new WebSocket('/api/price');
      socket.onmessage = (event) => {
        setPrice(JSON.parse(event.data));
        setStatus('Live');
        delay = 1000;
      };
      socket.onclose = () => {
        setStatus(`Reconnecting in ${delay / 1000} s`);
        timer = setTimeout(connect, delay);
        delay = Math.min(delay * 2, 30_000);
      };
    }

    connect();
    return () => {
      clearTimeout(timer);
      socket.close();
    };
  }, []);

  return <PriceCard price={price} status={status} />;
}
