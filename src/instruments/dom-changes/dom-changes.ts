import { CausedLog, type Caused, type Causes } from '../causes';

const MAX_TEXT_LENGTH = 28;

export interface DomChange extends Caused {
  action: 'added' | 'removed' | 'changed';
  subject: string;
}

function quote(text: string | null): string {
  if (text === null) return 'none';
  return `"${text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text}"`;
}

function tag(node: Node | null): string {
  return `<${node?.nodeName.toLowerCase() ?? 'removed'}>`;
}

function describeNode(node: Node): string {
  if (!(node instanceof Element)) return `text ${quote(node.textContent)}`;
  return node.textContent ? `${tag(node)} ${quote(node.textContent)}` : tag(node);
}

/** What really happened to the demo's DOM nodes, from a `MutationObserver`. */
export class DomChanges {
  readonly log = new CausedLog<DomChange>();
  private readonly observer = new MutationObserver((records) => this.record(records));

  constructor(
    container: HTMLElement,
    private readonly causes: Causes,
    private readonly onChange: () => void,
  ) {
    this.observer.observe(container, {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      characterDataOldValue: true,
    });
    causes.onBeforeNext(() => this.flush());
  }

  /** Every change since the last call: `['added <li> "Milk"', 'changed <p> text "1" to "2"']`. */
  take(): string[] {
    this.flush();
    return this.log.take();
  }

  flush(): void {
    this.record(this.observer.takeRecords());
  }

  disconnect(): void {
    this.flush();
    this.observer.disconnect();
  }

  private record(records: MutationRecord[]): void {
    // React rewrites an input's `name` and `type` on each update, so only net changes are listed.
    const seen = new Map<Node, Set<string | null>>();
    for (const { type, target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      removedNodes.forEach((node) => this.add('removed', describeNode(node)));
      addedNodes.forEach((node) => this.add('added', describeNode(node)));
      const names = seen.get(target) ?? new Set();
      if (type === 'childList' || names.has(attributeName)) continue;
      seen.set(target, names.add(attributeName));

      const [what, value] = attributeName
        ? [`${tag(target)} ${attributeName}`, (target as Element).getAttribute(attributeName)]
        : [`${tag(target.parentNode)} text`, target.textContent];
      if (value !== oldValue) this.add('changed', `${what} ${quote(oldValue)} to ${quote(value)}`);
    }
  }

  private add(action: DomChange['action'], subject: string): void {
    this.log.add({ action, subject, text: `${action} ${subject}`, cause: this.causes.current });
    this.onChange();
  }
}
