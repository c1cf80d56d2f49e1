import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { another, nearby, parseSlide } from './positions';

const SEEDED = { seed: 20260115, numRuns: 200 };

const anyPosition = fc
  .integer({ min: 1, max: 30 })
  .chain((count) =>
    fc.tuple(fc.nat(count - 1), fc.constant(count)),
  );

async function forAll(check, extra = fc.constant(null)) {
  await fc.assert(
    fc.property(anyPosition, extra, ([index, count], value) =>
      check(index, count, value),
    ),
    SEEDED,
  );
}

test('nearby gives a run of real slides around the index', () =>
  forAll((index, count) => {
    const run = nearby(index, count);
    expect(run).toHaveLength(Math.min(5, count));
    expect(run).toEqual(run.map((_, step) => run[0] + step));
    expect(run).toContain(index);
    expect(run[0]).toBeGreaterThanOrEqual(0);
    expect(run.at(-1)).toBeLessThan(count);
    if (count >= 5 && index >= 2 && index < count - 2) {
      expect(run[2]).toBe(index);
    }
  }));

test('another gives each other slide an equal share', () =>
  forAll((index, count) => {
    const others = [...Array(count).keys()].filter(
      (each) => each !== index,
    );
    const picks = others.map((_, share) =>
      another(index, count, (share + 0.5) / others.length),
    );
    expect(picks.toSorted((a, b) => a - b)).toEqual(others);
  }));

test('another stays put only when there is one slide', () =>
  forAll(
    (index, count, chance) => {
      expect(another(index, count, chance) === index).toBe(
        count === 1,
      );
    },
    fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
  ));

test('parseSlide takes spaces and full-width digits', () =>
  forAll(
    (index, count, space) => {
      const plain = String(index + 1);
      const wide = plain.replace(/\d/g, (digit) =>
        String.fromCharCode(0xff10 + Number(digit)),
      );
      for (const digits of [plain, wide]) {
        expect(parseSlide(space + digits + space, count)).toEqual({
          index,
        });
      }
    },
    fc.constantFrom('', ' ', '\t', '\u00a0', '\u3000'),
  ));

test('parseSlide says what is wrong with anything else', () =>
  forAll(
    (_, count, text) => {
      expect(parseSlide(text, count).problem).toMatch(
        /whole number/,
      );
      for (const outside of ['0', String(count + 1)]) {
        expect(parseSlide(outside, count).problem).toMatch(
          /go from/,
        );
      }
    },
    fc.constantFrom(
      '',
      'two',
      '1,5',
      '1.5',
      '-1',
      '1e0',
      '1 2',
      '🙂',
    ),
  ));
