import { parse, type DefaultTreeAdapterTypes as Dom } from 'parse5';

const words = (text: string): Set<string> => new Set(text.split(' '));
const DROPPED = words('script style template svg link meta title next-route-announcer');
const KEPT = words(
  'a b br button code dd div dl dt em fieldset input label legend li ol p pre small span strong ' +
    'table tbody td textarea th thead tr ul',
);
const CONTROLS = words('button input textarea');
const ATTRIBUTES = words(
  'role aria-label aria-invalid aria-current type value checked placeholder',
);
const CLASSES = words('card stack row columns muted badge skeleton primary');
// Inside a lesson, headings start at h3.
const RENAMED: Record<string, string> = { h1: 'h3', h2: 'h4', h3: 'h4' };
const LAYOUT: Record<string, string> = { nav: 'row', form: 'stack', section: 'stack' };

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function find(node: Dom.Node, tag: string): Dom.Element | undefined {
  if ('tagName' in node && node.tagName === tag) return node;
  const children = 'childNodes' in node ? node.childNodes : [];
  return children
    .values()
    .map((child) => find(child, tag))
    .find(Boolean);
}

function inert(node: Dom.Node): string {
  if ('value' in node) return escape(node.value);
  if (!('tagName' in node) || DROPPED.has(node.tagName)) return '';

  const { tagName, attrs, childNodes } = node;
  const given = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
  const isHidden = 'hidden' in given || given.type === 'hidden';
  if (isHidden || /display: ?none/.test(given.style ?? '')) return '';

  const tag = RENAMED[tagName] ?? (KEPT.has(tagName) ? tagName : 'div');
  const classes = (given.class ?? '').split(' ').filter((name) => CLASSES.has(name));
  const className = classes.join(' ') || LAYOUT[tagName];
  const opening = [
    tag,
    className && `class="${className}"`,
    ...attrs.map(({ name, value }) => ATTRIBUTES.has(name) && `${name}="${escape(value)}"`),
    // Nothing in a recording can be used. `data-disabled` keeps what the page itself had disabled.
    CONTROLS.has(tag) && ('disabled' in given ? 'disabled data-disabled' : 'disabled'),
  ];
  const closing = ['input', 'br'].includes(tag) ? '' : `</${tag}>`;
  return `<${opening.filter(Boolean).join(' ')}>${childNodes.map(inert).join('')}${closing}`;
}

/** The title and visible content of a document, as markup with no script, link or live control. */
export function pageMarkup(html: string): { title?: string; html: string } {
  const document = parse(html, { scriptingEnabled: false });
  const [title] = find(document, 'title')?.childNodes ?? [];
  const content = find(document, 'main') ?? find(document, 'body');
  return {
    title: title && 'value' in title ? title.value : undefined,
    html: content?.childNodes.map(inert).join('') ?? '',
  };
}

/** A part of a streamed document, less its head and every script but React's swaps. */
export function chunkMarkup(html: string): string {
  return html
    .replace(/<head>[^]*?<\/head>/, '<head>…</head>')
    .replace(/<script[^>]*>([^]*?)<\/script>/g, (_, code: string) => {
      const swap = /\$R[CX]\("B:[^"]*"(?:,"[^"]*")?/.exec(code);
      return swap ? `<script>${swap[0]})</script>` : '';
    });
}
