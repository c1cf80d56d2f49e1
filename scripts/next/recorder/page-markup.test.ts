import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkMarkup, pageMarkup } from './page-markup.ts';

test('a page keeps its title and the visible content of <main>', () => {
  const html = `<title>Shop</title><p>outside</p><main><h1 id="a">Tea &amp; cake</h1><p hidden>no</p><a href="/x" class="badge big">Go</a><button>Buy</button></main>`;
  expect(pageMarkup(html)).toEqual({
    title: 'Shop',
    html: '<h3>Tea &amp; cake</h3><a class="badge">Go</a><button disabled>Buy</button>',
  });
});

test('whatever the page held, its markup can run and load nothing', async () => {
  const piece = fc.constantFrom(
    ...['<script>a()</script>', '<img src=x onerror=a()>', '<a href="javascript:a()">', '</a>'],
    ...[
      '<iframe src=x>',
      '<svg onload=a()>',
      '<input value="&quot; autofocus">',
      '<form action=x>',
    ],
    ...[
      '<textarea>',
      '</textarea>',
      '&lt;script>',
      '<p style="color:red">',
      '<noscript>',
      '"',
      '<',
    ],
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const tags = pageMarkup(`<main>${pieces.join('')}`).html.match(/<[^>]*>/g) ?? [];
    const harmless = /^<\/?(a|div|p|input|textarea)( class="stack"| value="[^"]*"| disabled)*>$/;
    expect(tags.filter((tag) => !harmless.test(tag))).toEqual([]);
  });
  await fc.assert(property, { seed: 7 });
});

test("a chunk keeps React's swaps, and no other script", () => {
  const chunk = '<p>a</p><script>self.push(1)</script><script>$RC=1;$RC("B:0","S:0")</script>';
  expect(chunkMarkup(chunk)).toBe('<p>a</p><script>$RC("B:0","S:0")</script>');
});
