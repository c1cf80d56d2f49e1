import type { Step } from '../../../mocks/recording.ts';
import { BrowserVisitor, type BrowserOptions } from './browser-visitor.ts';
import { buildOnce, theOrigin } from './build.ts';
import { pageMarkup } from './page-markup.ts';
import { parseRouteTable } from './route-table.ts';
import { buildError } from './scrub.ts';
import { Session, type Showing } from './session.ts';

export interface AppOptions {
  /** The app's folder in `src/`. @default 'next-app' */
  app?: string;
  /** Changes to the server's environment. `undefined` unsets a variable. */
  env?: Record<string, string | undefined>;
}

interface BuildOptions {
  /** Builds another app than the scenario's, to compare the two. Do it before any visit. */
  app?: string;
  /** Keeps the rows of the route table for these paths, and for those below them. */
  routes?: string[];
  /** Keeps the build's origin hits whose path starts with one of these. */
  hits?: string[];
  /** Keeps the exported files that match. */
  files?: RegExp;
  /** @default 'build' */
  command?: string;
}

interface VisitOptions extends Showing {
  /** @default 'Visitor' */
  as?: string;
  /** Sends that visitor's session cookie. Maya and Jonas have accounts. */
  signedIn?: boolean;
  method?: string;
  headers?: Record<string, string>;
  /** An object is sent as JSON, and a string as it is. */
  body?: object | string;
  /** Fields to send as a form does without JavaScript, in place of `body`. */
  form?: Record<string, string>;
  excerpt?: { title: string; of: (body: string) => string };
}

function toFormData(fields: Record<string, string>): FormData {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, value);
  return data;
}

/** What a scenario is written with. Each method that takes a label records one step. */
export class Recorder {
  readonly steps: Step[] = [];

  private starting?: Promise<Session>;
  private readonly visitors: BrowserVisitor[] = [];

  constructor(private readonly options: AppOptions) {}

  private get app(): string {
    return this.options.app ?? 'next-app';
  }

  /** The scenario's own server. It starts when it is first needed. */
  session = (): Promise<Session> =>
    (this.starting ??= buildOnce(this.app).then((built) => Session.start(built, this.options.env)));

  build = async (label: string, options: BuildOptions = {}): Promise<void> => {
    const { app = this.app, routes = [], hits = [], files, command = 'build' } = options;
    const { exitCode, output, originHits, exported } = await buildOnce(app, command);
    if (exitCode !== 0 && routes.length > 0) throw new Error(`The build failed.\n${output}`);
    const isWanted = (path: string): boolean =>
      routes.some((route) => `${path}/`.startsWith(route.replace(/\/?$/, '/')));
    this.steps.push({
      label,
      kind: 'build',
      build: {
        command: `next ${command}`,
        exitCode,
        routes: parseRouteTable(output).filter(({ path }) => isWanted(path)),
        error: exitCode === 0 ? undefined : buildError(output),
        files:
          files &&
          exported
            .map((file) => file.replaceAll('\\', '/'))
            .filter((file) => files.test(file))
            .toSorted(),
      },
      originHits: originHits
        .filter((hit) => hits.some((path) => hit.includes(` ${path}`)))
        .toSorted(),
    });
  };

  /** One plain HTTP request: no script runs, and no redirect is followed. */
  visit = async (label: string, path: string, options: VisitOptions = {}): Promise<void> => {
    const { as: visitor = 'Visitor', signedIn, method, body, excerpt } = options;
    const session = await this.session();
    const text = typeof body === 'object' ? JSON.stringify(body) : body;
    const headers = {
      ...(signedIn && { cookie: `session=${session.signIn(visitor)}` }),
      ...(typeof body === 'object' && { 'content-type': 'application/json' }),
      ...options.headers,
    };
    const response = await fetch(session.proxy.url + path, {
      method,
      headers: { accept: 'text/html', ...headers },
      body: options.form ? toFormData(options.form) : text,
      redirect: 'manual',
    });
    const received = await response.text();
    await session.settle();

    const happened = await session.take(options);
    const isPage = response.headers.get('content-type')?.includes('html');
    const sent = [...Object.entries(headers).map((header) => header.join(': ')), text ?? []].flat();
    sent.push(...Object.entries(options.form ?? {}).map((field) => field.join('=')));
    this.steps.push({
      label,
      kind: 'visit',
      visitor,
      ...happened,
      requests: happened.requests?.map((request) => ({
        ...request,
        kind: isPage ? 'document' : 'fetch',
        sent: sent.join('\n'),
      })),
      page:
        isPage && !response.headers.has('location')
          ? { url: path, ...pageMarkup(received), hasJavaScript: false }
          : undefined,
      excerpt: excerpt && { title: excerpt.title, text: excerpt.of(received) },
    });
  };

  /** A visitor with a real browser, and cookies and caches of their own. */
  browser = async (name = 'Visitor', options: BrowserOptions = {}): Promise<BrowserVisitor> => {
    const record = (step: Step): void => void this.steps.push(step);
    const visitor = await BrowserVisitor.create(name, options, await this.session(), record);
    this.visitors.push(visitor);
    return visitor;
  };

  /** Moves the server's clock. Anything that it does of its own accord is in the step. */
  wait = async (label: string, seconds: number): Promise<void> => {
    const session = await this.session();
    await session.server.advance(seconds);
    await session.settle();
    this.steps.push({ label, kind: 'time', ...(await session.take()) });
  };

  origin = {
    /** Raises the version of an item, such as `/posts/1`. */
    edit: async (label: string, ...paths: string[]): Promise<void> => {
      const { origin } = await this.session();
      const versions = paths.map((path) => {
        const [status, item] = origin.data.answer('PATCH', path);
        if (status !== 200) throw new Error(`The origin has no ${path}.`);
        return `version ${(item as { version: number }).version}`;
      });
      this.steps.push({ label, kind: 'origin', originChange: [...new Set(versions)].join(', ') });
    },
    /** Adds an item to a collection, such as `/posts`. */
    add: async (label: string, collection: string): Promise<void> => {
      (await this.session()).origin.data.answer('POST', collection);
      this.steps.push({ label, kind: 'origin', originChange: 'new item' });
    },
    break: (label: string): Promise<void> => this.setDown(label, true),
    mend: (label: string): Promise<void> => this.setDown(label, false),
    /** Keeps back answers until a browser visitor's `release`. This is no step. */
    hold: async (...prefixes: string[]): Promise<void> => {
      await this.session();
      const origin = await theOrigin();
      prefixes.forEach((prefix) => origin.hold(prefix));
    },
  };

  async stop(): Promise<void> {
    await Promise.all(this.visitors.map(({ page }) => page.context().close()));
    await this.starting?.then(
      (session) => session.stop(),
      () => {},
    );
  }

  private async setDown(label: string, isDown: boolean): Promise<void> {
    (await this.session()).origin.isDown = isDown;
    this.steps.push({ label, kind: 'origin', originChange: isDown ? 'down' : 'up again' });
  }
}
