import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser/launch-options.ts';
import { BASELINES } from './tests/visual/baselines.ts';

export default defineConfig({
  globalSetup: './tests/support/serve-site.ts',
  fullyParallel: true,
  workers: '100%',
  forbidOnly: Boolean(process.env.CI),
  outputDir: 'reports/artifacts',
  reporter: [['dot'], ['html', { outputFolder: 'reports/html', open: 'never' }]],
  // A page's test runs every one of its proofs twice.
  timeout: 180_000,
  // A missing baseline fails, and is not written behind your back.
  updateSnapshots: 'none',
  snapshotPathTemplate: `${BASELINES}/{arg}{ext}`,
  expect: {
    timeout: 30_000,
    toHaveScreenshot: {
      threshold: 0,
      maxDiffPixels: 0,
      // Playwright hides carets with an inline style, which the DOM changes instrument would list.
      caret: 'initial',
    },
  },
  use: {
    launchOptions: await launchOptions(),
    actionTimeout: 30_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    // Also lets proofs run without their pause between steps.
    contextOptions: { reducedMotion: 'reduce' },
  },
  projects: [
    // The other suites run in English and UTC, so this one shows that no proof depends on that.
    {
      name: 'site',
      testDir: 'tests/site',
      use: { locale: 'de-DE', timezoneId: 'Pacific/Chatham' },
    },
    { name: 'visual', testDir: 'tests/visual', testMatch: '*.spec.ts' },
  ],
});
