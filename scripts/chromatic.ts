// Runs the Chromatic CLI, which reads chromatic.config.json. Arguments are passed on.
import { spawnSync } from 'node:child_process';

const NO_TOKEN = `CHROMATIC_PROJECT_TOKEN is not set, so nothing was uploaded.

  1. Create a project at https://www.chromatic.com and copy its token.
  2. Put it in the environment variable CHROMATIC_PROJECT_TOKEN, and run this again.
     On GitHub, add it as a repository secret of the same name.

To compare screenshots with no account, run "npm run test:visual".`;

if (process.env.CHROMATIC_PROJECT_TOKEN?.trim()) {
  const cli = ['node_modules/chromatic/dist/bin.cjs', ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, cli, { stdio: 'inherit' }).status ?? 1;
} else {
  console.error(NO_TOKEN);
  process.exitCode = 1;
}
