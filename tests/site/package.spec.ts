import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  globSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { npm } from '../../scripts/npm.ts';
import { expectProofToPass } from '../support/lesson-page.ts';

test.describe.configure({ mode: 'default' });

let project: string;
let installed: string;
let server: ChildProcess;
let url: URL;

// The Node that runs npm is the user's own, and can be older than the project's.
const node = process.env.npm_node_execpath ?? process.execPath;
const command = () => join(installed, 'dist/cli.js');
const run = (...args: string[]) =>
  spawnSync(node, [command(), ...args], { encoding: 'utf8', env: {} });

/** Sends the path as it is written. `fetch` would tidy it first. */
async function request(path: string, headers = {}): Promise<IncomingMessage> {
  const [response] = await once(get(url, { path, headers }), 'response');
  return response.resume();
}

test.beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), 'a project '));
  installed = join(project, 'node_modules/proven-react');
  writeFileSync(join(project, 'package.json'), '{}');
  npm(['run', 'build:cli']);
  npm(['pack', '--ignore-scripts', '--silent', '--pack-destination', project]);
  const tarball = readdirSync(project).find((name) => name.endsWith('.tgz'));
  npm(['install', `./${tarball}`, '--offline', '--no-audit', '--no-update-notifier'], project);

  server = spawn(node, [command(), '--port', '0'], { cwd: project });
  const [line] = await once(server.stdout!, 'data');
  url = new URL(/http\S+/.exec(String(line))![0]);
});

test.afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
  rmSync(project, { recursive: true, force: true });
});

test('the installed package serves a lesson that fetches, on loopback', async ({ page }) => {
  expect(url.hostname).toBe('127.0.0.1');
  await page.goto(`${url}?path=/docs/fetching-fetching-in-an-effect--docs`);
  const frame = page.frameLocator('#storybook-preview-iframe').locator('.frame').first();
  await expect(frame.locator('.demo-root')).toContainText('Maya Okafor');
  await expectProofToPass(frame);
});

test('it brings no other package, and npm finds its command', () => {
  const packages = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
  expect(packages).toEqual(['proven-react']);
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(npm(['exec', '--offline', '--', 'proven-react', '--version'], project).trim()).toBe(
    version,
  );
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--host') });
});

test('its documents link only to files that it carries, and it carries its licences', () => {
  const documents = globSync(['README.md', 'docs/*.md'], { cwd: installed });
  expect(documents.length).toBeGreaterThan(1);
  const read = (file) => readFileSync(join(installed, file), 'utf8');
  const linked = documents.flatMap((file) =>
    Array.from(read(file).matchAll(/\]\((?!https:)([^)#]+)/g), ([, to]) => join(dirname(file), to)),
  );
  expect(linked.filter((file) => !existsSync(join(installed, file)))).toEqual([]);

  expect(read('storybook-static/licenses.txt')).toContain('## axe-core');
  for (const name of ['sirv', 'mrmime', '@polka/compression', 'open']) {
    expect(read('dist/LICENSES.md').split(`## ${name} `)[1], name).toContain(
      'Permission is hereby',
    );
  }
});

test('it compresses, and lets only hashed files be kept for long', async () => {
  const assets = readdirSync(join(installed, 'storybook-static/assets'));
  const script = assets.find((name) => /^axe-.*\.js$/.test(name));
  expect((await request(`/assets/${script}`, { 'accept-encoding': 'gzip' })).headers).toMatchObject(
    { 'content-encoding': 'gzip', 'cache-control': expect.stringContaining('immutable') },
  );
  for (const path of ['/', '/iframe.html', '/index.json', '/mockServiceWorker.js']) {
    expect((await request(path)).headers['cache-control'], path).toBe('no-cache');
  }
});

test('it serves nothing outside the site, and outlives a malformed request', async () => {
  for (const up of ['/../', '/%2e%2e/', '/..%2f', '/..%5c', '/assets/../../', '/%/']) {
    expect((await request(`${up}package.json`)).statusCode, up).toBe(404);
  }
  expect((await request('/', { range: 'bytes=10-5' })).statusCode).toBe(200);
});

test('a busy port and a bad flag each get one line and a failing exit', () => {
  expect(run('--port', url.port)).toMatchObject({
    status: 1,
    stderr: `proven-react: Port ${url.port} is in use. Choose another with --port.\n`,
  });
  expect(run('--prot')).toMatchObject({
    status: 1,
    stderr: "proven-react: Unknown option '--prot'. See --help.\n",
  });
});
