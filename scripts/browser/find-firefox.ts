import { delimiter, join } from 'node:path';
import { THIS_MACHINE, type Machine } from './find-browser.ts';

function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'darwin') return ['/Applications/Firefox.app/Contents/MacOS/firefox'];
  if (platform === 'win32') return [join(env.PROGRAMFILES ?? '', 'Mozilla Firefox', 'firefox.exe')];
  const folders = env.PATH?.split(delimiter) ?? [];
  return folders.flatMap((folder) => [join(folder, 'firefox'), join(folder, 'firefox-esr')]);
}

/** `FIREFOX_PATH`, else an installed Firefox. */
export function findFirefox(machine = THIS_MACHINE): string {
  const chosen = machine.env.FIREFOX_PATH;
  const found = (chosen ? [chosen] : usualPlaces(machine)).find((path) => machine.exists(path));
  if (found) return found;
  throw new Error(
    chosen
      ? `FIREFOX_PATH is "${chosen}", but there is no such file. Correct it, or unset it.`
      : 'No Firefox found. Install it, or set FIREFOX_PATH to its executable.',
  );
}
