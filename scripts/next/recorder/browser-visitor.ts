import { chromium, type Browser, type Page, type Request } from 'playwright';
import type { Step } from '../../../mocks/recording.ts';
import { launchOptions } from '../../browser/launch-options.ts';
import { pageMarkup } from './page-markup.ts';
import type { Session, Showing } from './session.ts';

export interface BrowserOptions extends Pick<Showing, 'showPrefetches'> {
  /** @default true */
  javaScript?: boolean;
  /** Starts with this visitor's session cookie. Maya and Jonas have accounts. */
  signedIn?: boolean;
}

export interface BrowserStepOptions extends Showing {
  /** Text that is visible once the step is over. Give it whenever the page changes. */
  until?: string | RegExp;
  excerpt?: { title: string; of: (page: Page) => Promise<string> };
}

let browser: Promise<Browser> | undefined;

/** Runs in the page. Markup alone lacks what was typed. */
function serialise(): string {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  const fields = document.querySelectorAll<HTMLInputElement>('input, textarea');
  copy.querySelectorAll('input, textarea').forEach((field, index) => {
    const { value = '', checked } = fields[index] ?? {};
    if (field.tagName === 'TEXTAREA') field.textContent = value;
    else field.setAttribute('value', value);
    field.toggleAttribute('checked', Boolean(checked));
  });
  return copy.outerHTML;
}

/** A person with a real browser. */
export class BrowserVisitor {
  private log: string[] = [];
  private readonly unanswered = new Set<Request>();
  private isLoading = false;

  private constructor(
    readonly name: string,
    /** Playwright's page, for set-up that is no step. */
    readonly page: Page,
    private readonly options: BrowserOptions,
    private readonly session: Session,
    private readonly record: (step: Step) => void,
  ) {
    page.on('pageerror', (error) => this.log.push(`Uncaught ${error.name}: ${error.message}`));
    page.on('console', (message) => {
      // A failed request is in the step already.
      if (!message.text().startsWith('Failed to load')) this.log.push(message.text());
    });
    page.on('request', (request) => this.unanswered.add(request));
    page.on('response', (response) => this.unanswered.delete(response.request()));
    page.on('requestfailed', (request) => this.unanswered.delete(request));
  }

  static async create(
    name: string,
    options: BrowserOptions,
    session: Session,
    record: (step: Step) => void,
  ): Promise<BrowserVisitor> {
    browser ??= launchOptions().then((launch) => chromium.launch(launch));
    const baseURL = session.proxy.url;
    const context = await (
      await browser
    ).newContext({
      baseURL,
      javaScriptEnabled: options.javaScript ?? true,
      // Next.js does not prefetch for a browser that calls itself headless.
      userAgent: 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0 Safari/537.36',
    });
    if (options.signedIn) {
      await context.addCookies([{ name: 'session', value: session.signIn(name), url: baseURL }]);
    }
    return new BrowserVisitor(name, await context.newPage(), options, session, record);
  }

  /** Types an address. If the origin holds back the first byte, the step ends with no page. */
  open(label: string, path: string, options?: BrowserStepOptions): Promise<void> {
    const load = (): void => {
      this.isLoading = true;
      const done = (): boolean => (this.isLoading = false);
      void this.page.goto(path, { waitUntil: 'commit' }).then(done, done);
    };
    return this.act(label, load, options);
  }

  /** Presses the link or button of that name. */
  click(label: string, name: string, options?: BrowserStepOptions): Promise<void> {
    const byRole = (role: 'link' | 'button'): ReturnType<Page['getByRole']> =>
      this.page.getByRole(role, { name, exact: true });
    return this.act(label, () => byRole('link').or(byRole('button')).click(), options);
  }

  /** Lets the origin answer what it holds under `prefix`, and watches the page. */
  release(label: string, prefix: string, options?: BrowserStepOptions): Promise<void> {
    return this.act(label, () => this.session.origin.release(prefix), options);
  }

  /** Any other step. */
  async act(
    label: string,
    action: (page: Page) => unknown,
    { until, excerpt, ...showing }: BrowserStepOptions = {},
  ): Promise<void> {
    const { page, session } = this;
    await action(page);
    if (until) await page.getByText(until).filter({ visible: true }).first().waitFor();
    await session.settle((isHeld) => this.isIdle(isHeld));

    this.record({
      label,
      kind: 'visit',
      visitor: this.name,
      ...(await session.take({ showPrefetches: this.options.showPrefetches, ...showing })),
      page: this.isLoading
        ? undefined
        : {
            url: page.url().replace(session.proxy.url, ''),
            ...pageMarkup(await page.evaluate(serialise)),
            hasJavaScript: this.options.javaScript ?? true,
          },
      browserLog: this.log.splice(0).map((entry) => entry.replace(/\n\s+at .*/g, '')),
      excerpt: excerpt && { title: excerpt.title, text: await excerpt.of(page) },
    });
  }

  private async isIdle(isHeld: boolean): Promise<boolean> {
    if (this.isLoading) return isHeld;
    if (this.options.javaScript !== false && !(await this.hasReactRested())) return false;
    const awaited = [...this.unanswered];
    return awaited.every((request) => isHeld && request.resourceType() !== 'script');
  }

  /** Whether the page has hydrated, painted, and had time to spare. */
  private hasReactRested(): Promise<boolean> {
    const check = this.page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve)));
      await new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve)));
      const root = document.querySelector('#__next > *') ?? document.body;
      if (!root) return false;
      if (!document.querySelector('script[src]')) return document.readyState === 'complete';
      return Object.keys(root).some((key) => key.startsWith('__reactFiber'));
    });
    // A page that is being replaced is not at rest.
    return check.catch((error) => (this.page.isClosed() ? Promise.reject(error) : false));
  }
}
