// Starting a server is most of a scenario's time. With SHARE_NEXT_SERVERS set, a scenario that has
// only read from its server leaves it for the next.
import type { Built } from './build.ts';
import type { NextServer } from './next-server.ts';

let spare: { built: Built; server: NextServer } | undefined;

export async function stopSpareServer(): Promise<void> {
  const server = spare?.server;
  spare = undefined;
  await server?.stop();
}

/** Keeps the server if it is as good as new, and otherwise stops it. */
export async function offerSpareServer(built: Built, server: NextServer): Promise<void> {
  if (process.env.SHARE_NEXT_SERVERS && (await server.isAsNew())) spare = { built, server };
  else await server.stop();
}

/** The spare server, if it runs this build. Any other is stopped: two would share files. */
export async function takeSpareServer(built: Built, env?: object): Promise<NextServer | undefined> {
  if (spare?.built !== built || env) return void (await stopSpareServer());
  const { server } = spare;
  spare = undefined;
  await server.rewind();
  return server;
}
