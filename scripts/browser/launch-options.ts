import { chromium, type LaunchOptions } from 'playwright';
import { findInstalledBrowser, usesPinnedBrowser } from './find-browser.ts';
import { pinnedChromium } from './pinned-chromium.ts';

const ARGS = [
  '--disable-background-networking',
  '--disable-quic',
  // The same pixels on every machine and in every run.
  '--disable-gpu',
  '--disable-lcd-text',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--font-render-hinting=none',
];

/** How every suite starts its browser. With none to start, it exits with one message. */
export async function launchOptions({ optimises = false } = {}): Promise<LaunchOptions> {
  // Most tests' pages are gone before optimised code pays for compiling it.
  const args = optimises ? ARGS : [...ARGS, '--js-flags=--no-turbofan --no-maglev'];
  if (usesPinnedBrowser()) return { ...(await pinnedChromium()), args };
  try {
    return { executablePath: findInstalledBrowser(chromium.executablePath()), args };
  } catch (error) {
    console.error((error as Error).message);
    process.exit(1);
  }
}
