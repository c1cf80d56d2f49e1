import { createContext, createElement, use, useEffect, useState, type ReactElement } from 'react';
import type { Demo } from '../demo/demo';
import type { Tab } from './browser/tab';
import type { DemoServer } from './demo-server';

/** One demo's server, and the tabs that visit it. */
export interface Session {
  server: DemoServer;
  tabs: [Tab, ...Tab[]];
  /** The instrument that goes with them. */
  panel?: ReactElement;
  /** Makes the first requests. */
  open: () => void;
}

const DemoContext = createContext<Demo | undefined>(undefined);
const sessions = new WeakMap<Demo, Session>();

/** The decorator that every server story needs. */
export function withServer(Story: () => ReactElement, { demo }: { demo: Demo }): ReactElement {
  return createElement(DemoContext, { value: demo }, createElement(Story));
}

/** Creates the running demo's session, once, and opens it. */
export function useSession(create: (demo: Demo) => Session): Session {
  const demo = use(DemoContext);
  if (!demo) throw new Error('A server story needs `decorators: [withServer]`.');
  const [session] = useState(() => sessions.get(demo) ?? create(demo));

  useEffect(() => {
    if (sessions.has(demo)) return;
    sessions.set(demo, session);
    if (session.panel) demo.showPanel(session.panel);
    session.open();
  }, [demo, session]);
  return session;
}

/** For a proof: resolves once the server, and then React, have done all that they can. */
export async function settledSession(demo: Demo): Promise<Session> {
  await demo.settled();
  const session = sessions.get(demo);
  if (!session) throw new Error('This story has no server.');
  await session.server.idle();
  await demo.settled();
  return session;
}
