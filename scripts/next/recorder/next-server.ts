import type { ChildProcess } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Step } from '../../../mocks/recording.ts';
import { exitCodeOf, forgetCachedData, runNext } from '../next-process.ts';
import { environment, SAVED_DATA_CACHE, type Built } from './build.ts';

const PROBE = new URL('./probe.js', import.meta.url).href;

interface Report {
  id: number;
  isIdle: boolean;
  output: string;
  dataCache: NonNullable<Step['dataCache']>;
}

/** `next start`, with its caches, its database and its clock as they were when the build ended. */
export class NextServer {
  url = '';
  readonly databaseFile: string;

  private readonly child: ChildProcess;
  private readonly ended: Promise<number>;
  private readonly replies = new Map<number, (report: Report) => void>();
  private hasChanged = false;
  private lastWords = '';
  private clockSetAt = Date.now();

  constructor({ folder, originUrl, finishedAt }: Built, env: NodeJS.Dict<string> = {}) {
    forgetCachedData(folder);
    const saved = join(folder, SAVED_DATA_CACHE);
    if (existsSync(saved)) {
      const options = { recursive: true, preserveTimestamps: true };
      cpSync(saved, join(folder, '.next/cache/fetch-cache'), options);
    }
    const base = environment(folder, originUrl);
    this.databaseFile = base.DATABASE_FILE;
    rmSync(this.databaseFile, { force: true });

    this.child = runNext(folder, ['start', '--hostname', '127.0.0.1', '--port', '0'], {
      env: { ...base, CLOCK_START: String(finishedAt), ...env },
      preload: PROBE,
    });
    this.ended = exitCodeOf(this.child);
    this.child.stderr?.on('data', (text) => (this.lastWords += text));
    this.child.on('message', (report: Report) => this.replies.get(report.id)?.(report));
  }

  async ready(): Promise<this> {
    while (!this.url) {
      const { output } = await this.ask({ isHeld: false });
      if (output.includes('Ready in'))
        this.url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0] ?? '';
    }
    // It listens before it has loaded the app, and answers once it has.
    await (await fetch(`${this.url}/_next/static/none`)).arrayBuffer();
    await this.take();
    this.hasChanged = false;
    return this;
  }

  async advance(seconds: number): Promise<void> {
    this.hasChanged = true;
    await this.ask({ advance: seconds * 1000 });
  }

  /** Takes back the real time that has passed. */
  async rewind(): Promise<void> {
    const advance = this.clockSetAt - Date.now();
    this.clockSetAt -= advance;
    await this.ask({ advance });
  }

  /** Whether all its work is done. While the origin holds an answer, what waits for it is not work. */
  async isIdle(isHeld: boolean): Promise<boolean> {
    return (await this.ask({ isHeld })).isIdle;
  }

  /** What it has printed, and read from its data cache, since the last call. */
  async take(): Promise<Report> {
    const report = await this.ask({ take: true });
    this.hasChanged ||= report.output !== '' || report.dataCache.some((read) => read !== 'HIT');
    return report;
  }

  /** Whether it is idle, with its clock unmoved, its data cache as it was and nothing printed. */
  async isAsNew(): Promise<boolean> {
    if (this.hasChanged || !this.child.connected || !(await this.isIdle(false))) return false;
    await this.take();
    return !this.hasChanged;
  }

  async stop(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }

  private ask(message: object): Promise<Report> {
    const id = this.replies.size;
    const reply = new Promise<Report>((resolve) => this.replies.set(id, resolve));
    this.child.send({ id, ...message }, () => {});
    const death = this.ended.then(() => {
      throw new Error(`next start has ended.\n${this.lastWords}`);
    });
    return Promise.race([reply, death]);
  }
}
