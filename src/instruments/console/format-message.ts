const MAX_LENGTH = 2000;
const MAX_DEPTH = 3;
// Some warnings print the component tree, which starts with wrappers that no example has.
const STORY_WRAPPER_LINE = /^ *<(hookified|unboundStoryFn|Example)\b.*\n/gm;

function inspect(value: unknown, depth: number): string {
  if (typeof value === 'string') return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === 'function') return `ƒ ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if ('tagName' in value) return `<${String(value.tagName).toLowerCase()}>`;
  if (depth >= MAX_DEPTH) return '…';
  if (Array.isArray(value)) return `[${value.map((item) => inspect(item, depth + 1)).join(', ')}]`;

  const fields = Object.entries(value).map(
    // A stack is long, and full of this site's addresses.
    ([key, item]) => `${key}: ${key === 'stack' ? '…' : inspect(item, depth + 1)}`,
  );
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** The text that a browser's console shows for these arguments, `%s` and the like filled in. */
export function formatMessage(args: unknown[]): string {
  const rest = [...args];
  const parts: string[] = [];
  if (typeof rest[0] === 'string') {
    const template = rest.shift() as string;
    parts.push(
      template.replace(/%[sdifoOc]/g, (placeholder) => {
        if (rest.length === 0) return placeholder;
        const value = rest.shift();
        return placeholder === '%c' ? '' : inspect(value, 0);
      }),
    );
  }
  const text = [...parts, ...rest.map((value) => inspect(value, 0))]
    .join(' ')
    .replace(STORY_WRAPPER_LINE, '')
    .trim();
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
