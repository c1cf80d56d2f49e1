/** The globals that React's inline scripts share: `$RC`, `$RB` and so on. */
const REACT_GLOBAL = /^\$R[A-Z]$/;

interface Options {
  /** Stands for `<body>`. */
  view: HTMLElement;
  /** The demo's `document`. */
  document: object;
  javaScript: boolean;
  onScriptSource: (src: string) => void;
  signal: AbortSignal;
}

/**
 * An HTML page that arrives in chunks, shown inside an element of this one. The browser's own parser
 * reads it into an inert document, where `<head>` stays, so that nothing in it is downloaded.
 */
export class StreamedDocument {
  /** The page's `document`. It finds ids in this page only, as every page has a `B:0` and a `root`. */
  readonly document: object;

  private readonly parsed = document.implementation.createHTMLDocument();
  private readonly seenScripts = new WeakSet<Element>();
  private readonly scriptGlobals: object;

  constructor(private readonly options: Options) {
    const { view, signal } = options;
    this.parsed.open();

    const own = {
      body: view,
      getElementById: (id: string) => view.querySelector(`#${CSS.escape(id)}`),
    };
    this.document = new Proxy(options.document, {
      get: (target, key) => Reflect.get(Object.hasOwn(own, key) ? own : target, key),
    });
    const globals = {
      document: this.document,
      addEventListener: (type: string, listener: EventListener) =>
        view.addEventListener(type, listener, { signal }),
    };
    this.scriptGlobals = new Proxy(globals, {
      has: (target, key) => Object.hasOwn(target, key) || REACT_GLOBAL.test(String(key)),
    });
  }

  get title(): string {
    return this.parsed.title;
  }

  write(html: string): void {
    const { view, javaScript } = this.options;
    this.parsed.write(html);
    const { head, body } = this.parsed;
    if (!body) return;

    head.append(...body.querySelectorAll('title:not(svg title), meta, link'));
    view.append(...body.childNodes);
    if (!javaScript) return;
    for (const script of [...head.querySelectorAll('script'), ...view.querySelectorAll('script')]) {
      if (!this.seenScripts.has(script)) this.run(script);
    }
  }

  /** A script that was parsed in an inert document never runs by itself. */
  private run(script: HTMLScriptElement): void {
    this.seenScripts.add(script);
    const src = script.getAttribute('src');
    if (src) this.options.onScriptSource(src);
    else if (!script.type)
      new Function('globals', `with (globals) {${script.text}\n}`)(this.scriptGlobals);
  }
}
