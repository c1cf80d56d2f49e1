import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toWebUrl } from './to-web-url';

const padding = fc.constantFrom('', ' ', '\t', '\n', '\u00a0');

test('a web address survives padding and an upper-case scheme', async () => {
  await fc.assert(
    fc.property(fc.webUrl(), padding, (url, pad) => {
      const typed =
        pad +
        url.replace(/^https?/, (scheme) => scheme.toUpperCase()) +
        pad;
      expect(toWebUrl(typed)).toBe(URL.parse(url)?.href ?? null);
    }),
    { seed: 1 },
  );
});

test('any other scheme is refused, however it is spelt', async () => {
  const scheme = fc.mixedCase(
    fc.constantFrom('javascript', 'data', 'file', 'blob', 'httpx'),
  );
  await fc.assert(
    fc.property(
      scheme,
      fc.nat(4),
      padding,
      fc.string(),
      (name, at, pad, rest) => {
        const typed = `${name.slice(0, at)}${pad}${name.slice(at)}:${rest}`;
        expect(toWebUrl(typed)).toBeNull();
      },
    ),
    { seed: 1 },
  );
});

test.each(['', 'maya.example', '//maya.example', 'https://'])(
  '"%s" is not a full address',
  (text) => {
    expect(toWebUrl(text)).toBeNull();
  },
);
