import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findFirefox } from './scripts/browser/find-firefox.ts';
import { SEED } from './scripts/test/sample.ts';
import { base } from './tests/support/playwright-base.ts';

// Every proof runs as a story, and a sample runs again on its page.
process.env.SAMPLE_SEED = SEED;

/** The proofs, the editor and the exercises in a stock Firefox, driven over WebDriver BiDi. */
export default defineConfig(base, {
  workers: Math.min(8, availableParallelism()),
  testDir: 'tests/site',
  testMatch: ['stories.spec.ts', 'pages.spec.ts', 'editor.spec.ts'],
  use: {
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: {
      executablePath: findFirefox(),
      firefoxUserPrefs: {
        // Playwright cannot emulate this over BiDi.
        'ui.prefersReducedMotion': 1,
        // As on a phone, where a scrollbar takes no room.
        'ui.useOverlayScrollbars': 1,
        // The site is at an address, so only Firefox's own services would look up a name.
        'network.dns.disabled': true,
      },
    },
  },
});
