import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** A Vitest browser command: runs `render.ts` in a Node process of its own. */
export async function renderInNode(_context: unknown, job: { handler?: object }): Promise<unknown> {
  const conditions = job.handler ? [] : ['--conditions=react-server'];
  const args = [...conditions, join(import.meta.dirname, 'render.ts'), JSON.stringify(job)];
  const env = { ...process.env, NODE_ENV: 'production' };
  const { stdout } = await promisify(execFile)(process.execPath, args, { env });
  return JSON.parse(stdout);
}
