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
