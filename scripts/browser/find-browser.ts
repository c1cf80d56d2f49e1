import { existsSync } from 'node:fs';
import { join } from 'node:path';

export interface Machine {
  platform: string;
  arch: string;
  env: Record<string, string | undefined>;
  exists: (path: string) => boolean;
}

export const THIS_MACHINE: Machine = {
  platform: process.platform,
  arch: process.arch,
  env: process.env,
  exists: existsSync,
};

export function usesPinnedBrowser({ platform, arch, env }: Machine = THIS_MACHINE): boolean {
  return platform === 'linux' && arch === 'x64' && !env.CHROME_PATH;
}

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    );
  }
  if (platform === 'win32') {
    return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((folder = '') => [
      join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe'),
      join(folder, 'Microsoft', 'Edge', 'Application', 'msedge.exe'),
    ]);
  }
  return ['/usr/bin/google-chrome', '/usr/bin/chromium', '/usr/bin/chromium-browser'];
}

/** `CHROME_PATH`, else Playwright's own Chromium, else an installed Chrome or Edge. */
export function findInstalledBrowser(playwrightPath: string, machine = THIS_MACHINE): string {
  const chosen = machine.env.CHROME_PATH;
  const found = (chosen ? [chosen] : [playwrightPath, ...usualPlaces(machine)]).find((path) =>
    machine.exists(path),
  );
  if (found) return found;
  throw new Error(
    chosen
      ? `CHROME_PATH is "${chosen}", but there is no such file. Correct it, or unset it.`
      : 'No browser found for the tests. Install Google Chrome, run "npx playwright install chromium", or set CHROME_PATH to a Chrome or Chromium executable.',
  );
}
