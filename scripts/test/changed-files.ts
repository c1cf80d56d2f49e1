import { execFileSync } from 'node:child_process';

export interface Changes {
  files: string[];
  /** What they are, for the reader. */
  scope: string;
}

/** What has changed and is on no remote. It throws, with the reason, if that cannot be known. */
export function changedFiles(cwd = '.'): Changes {
  const git = (...args: string[]): string[] =>
    execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' })
      .split(/[\0\n]/)
      .filter(Boolean);
  const names = ['--name-only', '--no-renames', '--relative', '-z'];

  const uncommitted = [
    ...git('diff', ...names, 'HEAD'),
    ...git('ls-files', '--others', '--exclude-standard', '-z'),
  ];
  const commitsNotIn = (refs: string): string[] =>
    git('log', ...names, '--format=', '--cc', 'HEAD', '--not', refs);

  if (git('for-each-ref', 'refs/remotes').length > 0) {
    const files = new Set([...uncommitted, ...commitsNotIn('--remotes')]);
    return { files: [...files], scope: 'uncommitted or unpushed' };
  }
  // With nowhere to push to, main stands for what is shared.
  const files = new Set([...uncommitted, ...commitsNotIn('refs/heads/main')]);
  if (files.size === 0) throw new Error('There is no remote to compare the commits with.');
  return { files: [...files], scope: 'uncommitted or not on main (there is no remote)' };
}
