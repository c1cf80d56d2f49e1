import { openDatabase } from '../../../src/next-app/lib/open-database.ts';
import type { Exchange, Step } from '../../../mocks/recording.ts';
import type { Origin } from '../origin.ts';
import { theOrigin, type Built } from './build.ts';
import { NextServer } from './next-server.ts';
import { RecordingProxy } from './proxy.ts';
import { logLines, scrub } from './scrub.ts';
import { offerSpareServer, takeSpareServer } from './spare-server.ts';

export interface Showing {
  /** Response headers to keep, besides those about caching, cookies and redirects. */
  showHeaders?: string[];
  /** Prefetches are noise in most scenarios, so they are left out unless this is set. */
  showPrefetches?: boolean;
}

/** Prefetches run side by side in no fixed order, and a route takes several. */
function summarisePrefetches(requests: Exchange[]): Exchange[] {
  const prefetches = requests.filter(({ kind }) => kind === 'prefetch');
  const distinct = new Set(prefetches.map((each) => scrub(JSON.stringify(each))));
  return [...distinct].toSorted().map((each) => JSON.parse(each));
}

/** A fresh server, with its origin behind it and a proxy in front. */
export class Session {
  private constructor(
    readonly server: NextServer,
    readonly origin: Origin,
    readonly proxy: RecordingProxy,
    /** The build for which the server may be kept as a spare. */
    private spareFor: Built | undefined,
  ) {}

  static async start(built: Built, env?: NodeJS.Dict<string>): Promise<Session> {
    if (built.exitCode !== 0) throw new Error(`The build failed.\n${built.output}`);
    const origin = await theOrigin();
    origin.reset();
    const server =
      (await takeSpareServer(built, env)) ?? (await new NextServer(built, env).ready());
    const proxy = await new RecordingProxy().listen(server.url);
    return new Session(server, origin, proxy, env ? undefined : built);
  }

  /** Signs a seeded user in, as the login page would. Returns the value of the cookie. */
  signIn(name: string): string {
    this.spareFor = undefined;
    using db = openDatabase(this.server.databaseFile);
    const token = crypto.randomUUID();
    const insert = db.prepare('INSERT INTO sessions SELECT ?, id FROM users WHERE name = ?');
    if (insert.run(token, name).changes === 0) throw new Error(`There is no user called ${name}.`);
    return token;
  }

  /** Resolves when all work is done, or waits only for an answer that the origin holds. */
  async settle(browserIsIdle?: (isHeld: boolean) => Promise<boolean>): Promise<void> {
    const activity = (): number => this.proxy.activity + this.origin.hits.length;
    for (;;) {
      const before = activity();
      const isHeld = this.origin.isKeepingSomeoneWaiting;
      const idle = await Promise.all([this.server.isIdle(isHeld), browserIsIdle?.(isHeld) ?? true]);
      const isAnswered = isHeld || !this.proxy.hasOpenRequest;
      if (idle.every(Boolean) && isAnswered && activity() === before) return;
    }
  }

  /** What has happened on the server's side since the last call. */
  async take({ showHeaders, showPrefetches }: Showing = {}): Promise<Partial<Step>> {
    const { output, dataCache } = await this.server.take();
    const requests = this.proxy.take(showHeaders);
    return {
      requests: [
        ...requests.filter(({ kind }) => kind !== 'prefetch'),
        ...(showPrefetches ? summarisePrefetches(requests) : []),
      ],
      originHits: this.origin.hits.splice(0).toSorted(),
      dataCache: dataCache.toSorted(),
      serverLog: logLines(output),
    };
  }

  async stop(): Promise<void> {
    const { server, proxy, origin, spareFor } = this;
    const isAtRest = !proxy.hasOpenRequest && !origin.isKeepingSomeoneWaiting;
    proxy.close();
    if (spareFor && isAtRest && !proxy.hasSeenWrite) await offerSpareServer(spareFor, server);
    else await server.stop();
    this.origin.reset();
  }
}
