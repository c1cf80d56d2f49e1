// Builds what the package carries, for `npm pack` and for an install from a git URL.
// It is JavaScript because it can run before the Node that reads TypeScript is installed.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const { INIT_CWD, npm_command, npm_config_ignore_scripts, npm_execpath } = process.env;
const npm = (...args) =>
  execFileSync(process.execPath, [npm_execpath, ...args], { stdio: [0, 2, 2] });

/** For a global install from git, npm links to its temporary clone, and then deletes the clone. */
function replaceLinkToClone() {
  if (!basename(process.cwd()).startsWith('git-clone')) return;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const installed = join(
    process.env.npm_config_global_prefix ?? '',
    lib,
    'node_modules/proven-react',
  );
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// npm also runs `prepare` after an install in the checkout, which needs no site.
const isStartedHere = `${INIT_CWD}${sep}`.startsWith(process.cwd() + sep);
const isPacking = !isStartedHere || ['pack', 'publish'].includes(npm_command);

// npm 10 runs `prepare` even under --ignore-scripts.
if (isPacking && npm_config_ignore_scripts !== 'true') {
  if (!existsSync('node_modules/storybook')) npm('ci', '--global=false', '--include=dev');
  for (const script of ['build', 'build:cli']) npm('run', script, '--global=false');
  replaceLinkToClone();
}
