import type { PlaywrightTestConfig } from '@playwright/test';

/** What the suites on the built site share, in any browser. Paths are from the project's folder. */
export const base = {
  globalSetup: './tests/support/serve-site.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  outputDir: 'reports/artifacts',
  reporter: [['dot'], ['html', { outputFolder: 'reports/html', open: 'never' }]],
  // A page's test can run every one of its proofs twice.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    // Also lets proofs run without their pause between steps.
    contextOptions: { reducedMotion: 'reduce' },
  },
} satisfies PlaywrightTestConfig;
