import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { changedFiles } from './changed-files.ts';

function repository() {
  const cwd = mkdtempSync(join(tmpdir(), 'a repository '));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd,
      stdio: 'pipe',
    });
  const write = (name, text = name) => writeFileSync(join(cwd, name), text);
  function commit(...names) {
    names.forEach((name) => write(name));
    git('add', '.');
    git('commit', '--message=Change');
  }
  git('init', '--initial-branch=main');
  commit('old', 'kept', 'edited');
  return { git, write, commit, changed: () => changedFiles(cwd).files.toSorted() };
}

test('it lists unpushed, edited and new files, and both names of a moved one', () => {
  const { git, write, commit, changed } = repository();
  git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  expect(changed()).toEqual([]);

  commit('unpushed');
  git('mv', 'old', 'moved');
  write('edited', 'again');
  write('nëw file');
  expect(changed()).toEqual(['edited', 'moved', 'nëw file', 'old', 'unpushed']);
});

test('with no remote it compares with main, and cannot tell if that finds nothing', () => {
  const { git, commit, changed } = repository();
  expect(changed).toThrow('no remote');
  git('switch', '--create', 'work');
  commit('on a branch');
  expect(changed()).toEqual(['on a branch']);
});
