import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser/launch-options.ts';
import { base } from './tests/support/playwright-base.ts';

if (process.argv.includes('--no-deps')) {
  throw new Error('--no-deps would skip the test that fails for screenshots that differ.');
}

export default defineConfig(base, {
  // A worker waits for a third of its time, on frames and on Storybook's pause after each story.
  workers: Math.min(8, availableParallelism() + 1),
  // A missing baseline fails, and is not written behind your back.
  updateSnapshots: 'none',
  use: { launchOptions: await launchOptions() },
  projects: [
    // The other suites run in English and UTC, so this one shows that no proof depends on that.
    {
      name: 'site',
      testDir: 'tests/site',
      use: { locale: 'de-DE', timezoneId: 'Pacific/Chatham' },
    },
    {
      name: 'visual',
      testDir: 'tests/visual',
      testMatch: '*.spec.ts',
      teardown: 'verdict',
      // One tab plays hundreds of stories.
      use: { launchOptions: await launchOptions({ optimises: true }) },
    },
    { name: 'verdict', testDir: 'tests/visual', testMatch: 'verdict.ts' },
  ],
});
