import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { npmCommand } from '../npm.ts';

/** An npm script, and its arguments. */
export type Step = [script: string, ...args: string[]];

/** The site and visual suites, with each story played once. */
export function builtSuites(...args: string[]): Step {
  return ['test:built', '--grep-invert=@also-in-visual', ...args];
}

/** Runs steps in order, up to the first that fails, which it returns. */
async function runInOrder(
  steps: Step[],
  env: NodeJS.ProcessEnv,
  output: Buffer[] | undefined,
): Promise<string | undefined> {
  for (const [script, ...args] of steps) {
    const child = spawn(process.execPath, npmCommand(['run', script, '--', ...args]), {
      env,
      stdio: output ? 'pipe' : 'inherit',
    });
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (data) => output?.push(data));
    const [exitCode] = await once(child, 'close');
    if (exitCode !== 0) return script;
  }
}

/**
 * Runs two lists of steps side by side, and sets the exit code. What `beside` prints comes last.
 *
 * @param seed Of the sample of checks that are repeated by other routes. With none, all of them
 * are, and each Next.js scenario starts its own server.
 */
export async function runSuites(main: Step[], beside: Step[], seed?: string): Promise<void> {
  const env = { ...process.env, SAMPLE_SEED: seed, SHARE_NEXT_SERVERS: seed && 'true' };
  const output: Buffer[] = [];
  const results = await Promise.all([
    runInOrder(main, env, undefined),
    runInOrder(beside, env, output),
  ]);
  process.stdout.write(Buffer.concat(output));

  const failed = results.filter((script) => script !== undefined);
  console.log(failed.length > 0 ? `\nFailed: ${failed.join(' and ')}` : '\nEvery suite passed.');
  process.exitCode = failed.length > 0 ? 1 : 0;
}
