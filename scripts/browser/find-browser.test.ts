import { expect, test } from 'vitest';
import { findInstalledBrowser, usesPinnedBrowser } from './find-browser.ts';
import { findFirefox } from './find-firefox.ts';

const mac = (files, env = {}) => ({
  platform: 'darwin',
  arch: 'arm64',
  env,
  exists: (path) => files.includes(path),
});
const CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

test('only Linux x64 uses the pinned browser, and CHROME_PATH overrides it', () => {
  expect(usesPinnedBrowser({ platform: 'linux', arch: 'x64', env: {} })).toBe(true);
  expect(usesPinnedBrowser({ platform: 'linux', arch: 'arm64', env: {} })).toBe(false);
  expect(usesPinnedBrowser({ platform: 'linux', arch: 'x64', env: { CHROME_PATH: 'x' } })).toBe(
    false,
  );
});

test("Playwright's browser comes before an installed one", () => {
  expect(findInstalledBrowser('/own', mac(['/own', CHROME]))).toBe('/own');
  expect(findInstalledBrowser('/own', mac([CHROME]))).toBe(CHROME);
});

test('a wrong CHROME_PATH is named, not passed over', () => {
  const machine = mac([CHROME], { CHROME_PATH: '/typo' });
  expect(() => findInstalledBrowser('/own', machine)).toThrow('CHROME_PATH is "/typo"');
});

test('with no browser, the message says what to install or set', () => {
  expect(() => findInstalledBrowser('/own', mac([]))).toThrow(/Install Google Chrome.*CHROME_PATH/);
});

test('Firefox is found where it is installed, and its absence is explained', () => {
  const firefox = '/Applications/Firefox.app/Contents/MacOS/firefox';
  expect(findFirefox(mac([firefox]))).toBe(firefox);
  expect(() => findFirefox(mac([firefox], { FIREFOX_PATH: '/typo' }))).toThrow('"/typo"');
  expect(() => findFirefox(mac([]))).toThrow(/Install it, or set FIREFOX_PATH/);
});
