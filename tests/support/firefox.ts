import type { Browser } from '@playwright/test';
import { assertFits } from '../../src/assert-fits.ts';

const COMMAND = 'emulation.setMediaFeaturesOverride';

/**
 * Playwright sends this command for every new context, even with nothing to emulate, and Firefox
 * 153 ESR does not know it. This can go when the oldest supported Firefox does.
 */
export function forgiveMediaEmulation(browser: Browser) {
  const session = browser._connection?.toImpl?.(browser)?._browserSession;
  assertFits(
    session?.send,
    'tests/support/firefox.ts',
    "Playwright's BiDi browser to have a session",
  );
  const send = session.send.bind(session);
  session.send = (method, ...rest) =>
    send(method, ...rest).catch((error) => {
      if (method !== COMMAND || !error.message.includes('unknown command')) throw error;
    });
}

const NOISE = [
  // A request that a demo failed or aborted on purpose. Chromium logs these too, but not as errors.
  /^Failed to load ‘([^’]*\/api\/[^’]*)?’\. A ServiceWorker (passed an Error|intercepted)/,
  // An example's rejection, which its demo has claimed, and judges. Firefox logs it all the same.
  /^.*\n\s+at \S+ \(examples\//,
];

/** Whether Firefox reports this as a page error, though it is none. */
export function isFirefoxNoise(error: string): boolean {
  return NOISE.some((pattern) => pattern.test(error));
}
