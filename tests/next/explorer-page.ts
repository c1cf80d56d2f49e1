import { expect, onTestFinished } from 'vitest';
import type { Action, Outcome } from '../../mocks/cache-model.ts';
import { buildOnce, WEBHOOK_SECRET } from '../../scripts/next/recorder/build.ts';
import { Session } from '../../scripts/next/recorder/session.ts';

/** A server that ends with the test. `moved` is the clock of the recordings. */
export async function startServer(clock: 'moved' | 'stopped' | 'real') {
  const session = await Session.start(await buildOnce('next-app'), { CLOCK: clock });
  onTestFinished(() => session.stop());
  return session;
}

/** A real page under `/cache-explorer` that nobody has visited, with its own item and tag. */
export class ExplorerPage {
  private readonly id: number;

  constructor(
    private readonly session: Session,
    private readonly route: string,
  ) {
    const [, item] = session.origin.data.answer('POST', '/explorer-items');
    this.id = (item as { id: number }).id;
    session.origin.isDown = false;
  }

  /** Does to the real server what `act` does to the model. */
  async act(action: Action): Promise<Outcome | undefined> {
    const { origin, server } = this.session;
    if (action.type === 'visit') return this.visit();
    if (action.type === 'edit') origin.data.answer('PATCH', `/explorer-items/${this.id}`);
    if (action.type === 'break') origin.isDown = true;
    if (action.type === 'mend') origin.isDown = false;
    if (action.type === 'wait') await server.advance(action.seconds);
    if (action.type === 'revalidate') await this.revalidate(action.how);
    // Only a visit may reach the origin.
    expect(origin.hits, `origin hits after ${action.type}`).toEqual([]);
  }

  async visit(): Promise<Outcome> {
    const response = await fetch(
      `${this.session.proxy.url}/cache-explorer/${this.route}/${this.id}`,
    );
    const version = /Version <!-- -->(\d+)/.exec(await response.text())?.[1];
    await this.session.settle();
    const { originHits = [], dataCache = [] } = await this.session.take();
    return {
      status: response.status,
      version: version && Number(version),
      pageCache: response.headers.get('x-nextjs-cache') ?? undefined,
      dataCache: dataCache.join() || undefined,
      originHits: originHits.length,
    } as Outcome;
  }

  private async revalidate(how: string) {
    const response = await fetch(`${this.session.proxy.url}/cache-explorer/revalidate`, {
      method: 'POST',
      headers: { authorization: `Bearer ${WEBHOOK_SECRET}` },
      body: JSON.stringify({ how, route: this.route, id: this.id }),
    });
    expect(await response.json()).toEqual({ revalidated: true });
    await this.session.settle();
  }
}
