import { execFileSync } from 'node:child_process';

/** The arguments that make Node run the npm that started this script. They need no shell. */
export function npmCommand(args: string[]): string[] {
  const { npm_execpath: npmScript } = process.env;
  if (!npmScript) throw new Error('Start this script through npm.');
  return [npmScript, ...args];
}

/** Runs npm, and returns its output. If it fails, the error has what it said. */
export function npm(args: string[], cwd = '.'): string {
  return execFileSync(process.execPath, npmCommand(args), { cwd, encoding: 'utf8', stdio: 'pipe' });
}
