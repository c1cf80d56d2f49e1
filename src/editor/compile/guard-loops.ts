import { parse, type Node } from 'acorn';
import { fullAncestor } from 'acorn-walk';

/** The name by which guarded code knows its `LoopGuard`. */
export const GUARD = '__guard';

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
const FUNCTION = /^(Arrow)?Function(Expression|Declaration)$/;

/** Makes each loop and each function report to the guard. No line moves. */
export function guardLoops(code: string): string {
  const tree = parse(code, { ecmaVersion: 'latest', locations: true });
  const insertions: { at: number; order: number; text: string }[] = [];
  function wrap({ start, end }: Pick<Node, 'start' | 'end'>, depth: number, texts: string[]): void {
    // Where two meet, the inner one closes first and opens last.
    insertions.push({ at: start, order: depth, text: texts[0] ?? '' });
    insertions.push({ at: end, order: -depth, text: texts[1] ?? '' });
  }

  fullAncestor(tree, (node, _, ancestors) => {
    const { body } = node as Node & { body: Node };
    const line = node.loc?.start.line;
    const depth = ancestors.length * 2;

    if (LOOP.test(node.type)) {
      // A label must stay next to its loop.
      const outer = ancestors.slice(0, -1).findLastIndex(({ type }) => type !== 'LabeledStatement');
      const pass = `__pass${node.start}`;
      wrap(ancestors[outer + 1] ?? node, depth, [`{const ${pass}=${GUARD}.loop(${line});`, '}']);
      wrap(body, depth + 1, [`{${pass}();`, '}']);
    } else if (FUNCTION.test(node.type)) {
      const call = `${GUARD}.call(${line})`;
      if (body.type !== 'BlockStatement') wrap(body, depth + 1, [`(${call},`, ')']);
      else insertions.push({ at: body.start + 1, order: depth + 1, text: `${call};` });
    }
  });

  let guarded = '';
  let copied = 0;
  for (const { at, text } of insertions.toSorted((a, b) => a.at - b.at || a.order - b.order)) {
    guarded += code.slice(copied, at) + text;
    copied = at;
  }
  return guarded + code.slice(copied);
}
