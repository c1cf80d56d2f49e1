import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanEmail, validate } from './validate';

const SEEDED = { seed: 1 };

const check = (email: string, repeat = email) =>
  validate({ email, repeat, language: 'en', terms: true });

test('case and surrounding space never matter', async () => {
  const space = fc.string({
    unit: fc.constantFrom(...' \t\u00a0\u3000'),
  });
  await fc.assert(
    fc.property(fc.emailAddress(), space, (email, pad) => {
      const typed = pad + email.toUpperCase() + pad;
      expect(check(typed, email)).toEqual({});
      expect(cleanEmail(typed)).toBe(email);
    }),
    SEEDED,
  );
});

test('a different repeat is the only error', async () => {
  await fc.assert(
    fc.property(fc.emailAddress(), (email) => {
      expect(Object.keys(check(email, `x${email}`))).toEqual([
        'repeat',
      ]);
    }),
    SEEDED,
  );
});

test.each([
  ['  ', 'Enter your email'],
  ['ren @example.com', 'a space'],
  ['ren@example,com', '“,”'],
  ['ren🍞@example.com', '“🍞”'],
  ['ren@example', 'like name@example.com'],
])('%j names its cause', (email, cause) => {
  expect(check(email).email).toContain(cause);
});

test.each(['lucía@example.com', 'ｒｅｎ＠example.com'])(
  '%j is accepted',
  (email) => {
    expect(check(email)).toEqual({});
  },
);
