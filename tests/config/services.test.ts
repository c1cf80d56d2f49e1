// Neither GitHub nor Chromatic is contacted: their files are held to the schemas that they publish.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

test("the workflow and its action fit GitHub's schemas", () => {
  const workflow = read('.github/workflows/ci.yml');
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(validateWorkflow(workflow.replace('runs-on', 'run-on')).errors).not.toEqual([]);
  expect(validateAction(read('.github/actions/install/action.yml')).errors).toEqual([]);
});

test('the workflow calls only scripts that exist', () => {
  const called = [...read('.github/workflows/ci.yml').matchAll(/npm run (\S+)/g)].map((m) => m[1]);
  expect(Object.keys(JSON.parse(read('package.json')).scripts)).toEqual(
    expect.arrayContaining(called),
  );
});

test("Chromatic's own parser accepts its configuration", { timeout: 60_000 }, async () => {
  const { getConfiguration } = await import('chromatic/node');
  expect(await getConfiguration('chromatic.config.json')).toMatchObject({ onlyChanged: true });
});

test('with no token, the chromatic script says what to do', () => {
  const env = { ...process.env, CHROMATIC_PROJECT_TOKEN: '' };
  const { status, stderr } = spawnSync(process.execPath, ['scripts/chromatic.ts'], { env });
  expect(status).toBe(1);
  expect(String(stderr)).toContain('CHROMATIC_PROJECT_TOKEN is not set');
});
