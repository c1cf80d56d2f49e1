import { expect, waitFor } from 'storybook/test';
import type { Demo } from '../../src/demo/demo';
import type { Tab } from '../../src/server/browser/tab';
import { settledSession } from '../../src/server/session';

/** The demo's tab, once its server has done all that it can. */
export async function tabOf(demo: Demo): Promise<Tab> {
  return (await settledSession(demo)).tabs[0];
}

/** Answers a held request, and waits for what the server makes of it. */
export async function answer(demo: Demo, match = ''): Promise<Tab> {
  await tabOf(demo);
  await demo.network.release(match);
  return tabOf(demo);
}

/** What the server has asked the API for. */
export function serverCalls(demo: Demo): string[] {
  return demo.network.requests.filter(({ sender }) => sender === 'server').map(({ path }) => path);
}

/** The HTML or the rows of the latest response, once it is complete. */
export async function responseTo(demo: Demo): Promise<string> {
  const { stream } = await tabOf(demo);
  await waitFor(() => expect(stream.exchanges.at(-1)?.isComplete).toBe(true));
  return stream.received.join('\n');
}

/** Lets the page's script arrive, and waits until React has run it. */
export async function hydrate(demo: Demo): Promise<void> {
  await responseTo(demo);
  const tab = await answer(demo, '.js');
  await waitFor(() => expect(tab.times.script).toBeDefined());
}
