import { isMemoised, labelOf, reasonFor, type Fiber, type RenderReason } from '../react/fiber';
import type { ReactListener } from '../react/react-tap';

export interface XrayNode {
  id: number;
  label: string;
  isMemoised: boolean;
  /** How often React has called it, discarded and Strict Mode calls included. */
  renders: number;
  reason: RenderReason;
  /** Whether it rendered in the latest commit in which anything did. */
  isFresh: boolean;
  /** What its hooks passed to `useDebugValue`. */
  debugValues: string[];
  children: XrayNode[];
}

function flatten(nodes: XrayNode[]): XrayNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}

/** The demo's component tree, with a render count and the latest reason for each component. */
export class Xray implements ReactListener {
  tree: XrayNode[] = [];

  private readonly nodes = new WeakMap<Fiber, XrayNode>();
  private readonly rendered = new Set<Fiber>();
  private readonly taken = new WeakMap<XrayNode, number>();
  private nextId = 1;

  constructor(
    private readonly isWatched: (fiber: Fiber) => boolean,
    private readonly showsDebugValues: boolean,
  ) {}

  /** Render counts of the mounted components: `{ List: 2, 'Row[a]': 1, Tab: 1, 'Tab (2)': 1 }`. */
  counts(): Record<string, number> {
    return Object.fromEntries(this.labelled().map(([label, node]) => [label, node.renders]));
  }

  /** The mounted components that have rendered since the last call, each with its latest reason. */
  take(): Record<string, RenderReason> {
    const fresh = this.labelled().filter(([, node]) => this.taken.get(node) !== node.renders);
    fresh.forEach(([, node]) => this.taken.set(node, node.renders));
    return Object.fromEntries(fresh.map(([label, node]) => [label, node.reason]));
  }

  /** The `useDebugValue` labels of the components that have any. */
  debugValues(): Record<string, string[]> {
    const labelled = this.labelled().filter(([, node]) => node.debugValues.length > 0);
    return Object.fromEntries(labelled.map(([label, node]) => [label, node.debugValues]));
  }

  render(fiber: Fiber): void {
    if (!this.isWatched(fiber)) return;
    const node = this.nodeFor(fiber);
    node.renders += 1;
    node.debugValues = [];
    this.rendered.add(fiber);
  }

  debugValue(fiber: Fiber, label: string): void {
    if (this.isWatched(fiber) && this.showsDebugValues) this.nodeFor(fiber).debugValues.push(label);
  }

  commit(root: Fiber): void {
    this.tree = this.childrenOf(root);
    this.rendered.clear();
  }

  private labelled(): [string, XrayNode][] {
    const seen = new Map<string, number>();
    return flatten(this.tree).map((node) => {
      const nth = (seen.get(node.label) ?? 0) + 1;
      seen.set(node.label, nth);
      return [nth === 1 ? node.label : `${node.label} (${nth})`, node];
    });
  }

  private nodeFor(fiber: Fiber): XrayNode {
    const known = this.nodes.get(fiber) ?? (fiber.alternate && this.nodes.get(fiber.alternate));
    const node = known ?? {
      id: this.nextId++,
      label: labelOf(fiber),
      isMemoised: isMemoised(fiber),
      renders: 0,
      reason: 'mount',
      isFresh: false,
      debugValues: [],
      children: [],
    };
    this.nodes.set(fiber, node);
    return node;
  }

  private childrenOf(parent: Fiber): XrayNode[] {
    const found: XrayNode[] = [];
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      const below = this.childrenOf(fiber);
      if (!this.isWatched(fiber)) {
        found.push(...below);
        continue;
      }
      const node = this.nodeFor(fiber);
      node.children = below;
      if (this.rendered.size > 0) node.isFresh = this.rendered.has(fiber);
      if (this.rendered.has(fiber)) node.reason = reasonFor(fiber);
      found.push(node);
    }
    return found;
  }
}
