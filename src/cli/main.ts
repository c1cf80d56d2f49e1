#!/usr/bin/env node
// The `proven-react` command. It is compiled to `dist/cli.js`, and must run on Node 20.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import open from 'open';
import { version } from '../../package.json' with { type: 'json' };
import { HELP, readOptions } from './options.ts';
import { listen, serveFolder } from './site-server.ts';

const SITE = fileURLToPath(new URL('../storybook-static', import.meta.url));

async function main(): Promise<void> {
  const options = readOptions(process.argv.slice(2));
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(version);
  if (!existsSync(SITE)) throw new Error(`The built site is missing from ${SITE}.`);

  const { url } = await listen(serveFolder(SITE), options);
  console.log(`Proven React is at ${url} (Ctrl-C stops it)`);
  if (options.open) {
    await open(url).catch(() => console.error('No browser could be opened. Visit the address.'));
  }
}

main().catch((error: Error) => {
  console.error(`proven-react: ${error.message}`);
  process.exitCode = 1;
});
