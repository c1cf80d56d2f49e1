import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, differenceOf, isSame, toBaseline } from './picture.ts';

const side = fc.integer({ min: 1, max: 12 });
const anyPicture = fc.tuple(side, side).chain(([width, height]) => {
  const length = width * height * 3;
  return fc
    .uint8Array({ minLength: length, maxLength: length })
    .map((bytes) => ({ width, height, data: Buffer.from(bytes) }));
});
const blank = (width, height) => ({ width, height, data: Buffer.alloc(width * height * 3) });

test('a baseline keeps every pixel', async () => {
  const property = fc.asyncProperty(anyPicture, async (picture) => {
    expect(await decode(await toBaseline(picture))).toEqual(picture);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('one channel of one pixel, one step off, is a difference of that pixel', async () => {
  const property = fc.property(anyPicture, fc.nat(), (picture, any) => {
    const at = any % picture.data.length;
    const other = { ...picture, data: Buffer.from(picture.data) };
    other.data[at] ^= 1;
    const { changed, data } = differenceOf(picture, other);
    expect([isSame(picture, other), changed]).toEqual([false, 1]);
    expect([...data.subarray(at - (at % 3)).subarray(0, 3)]).toEqual([255, 0, 0]);
  });
  await fc.assert(property, { seed: 1 });
});

test('the same pixels in another shape differ', () => {
  expect(isSame(blank(2, 3), blank(3, 2))).toBe(false);
  expect(differenceOf(blank(2, 3), blank(3, 2)).changed).toBe(5);
});
