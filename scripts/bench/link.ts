import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';

export interface Speed {
  bytesPerSecond: number;
  roundTripMs: number;
}

/** Chrome's "Fast 4G". */
export const FOUR_G: Speed = { bytesPerSecond: (9e6 / 8) * 0.9, roundTripMs: 165 };
export const UNLIMITED: Speed = { bytesPerSecond: Infinity, roundTripMs: 0 };

export interface Link {
  url: string;
  bytes: () => number;
  close: () => void;
}

/**
 * A connection to a server on this machine, which counts and slows all that it carries. The
 * browser's own throttling would miss whatever passes through a service worker.
 */
export async function openLink(serverUrl: string, speed: Speed): Promise<Link> {
  let bytes = 0;
  let freeAt = 0;
  const proxy = createServer((client) => {
    const upstream = connect(Number(new URL(serverUrl).port), '127.0.0.1');
    let queue = Promise.resolve();
    client.pipe(upstream);
    upstream.on('data', (chunk) => {
      bytes += chunk.length;
      freeAt = Math.max(freeAt, performance.now()) + (1000 * chunk.length) / speed.bytesPerSecond;
      const delay = freeAt + speed.roundTripMs - performance.now();
      const arrival = new Promise((resolve) => setTimeout(resolve, Math.max(0, delay)));
      queue = queue.then(() => arrival).then(() => void client.write(chunk));
    });
    upstream.on('error', () => {}).on('close', () => queue.then(() => client.end()));
    client.on('error', () => {}).on('close', () => upstream.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/`,
    bytes: () => bytes,
    close: () => void proxy.close(),
  };
}
