const THUMBNAILS = 5;

/** Five indexes, with `index` as near the middle as they allow. */
export function nearby(index: number, count: number): number[] {
  const length = Math.min(THUMBNAILS, count);
  const centred = index - Math.floor(length / 2);
  const first = Math.max(0, Math.min(centred, count - length));
  return Array.from({ length }, (_, step) => first + step);
}

/** Any index but this one, for a `chance` from Math.random(). */
export function another(
  index: number,
  count: number,
  chance: number,
): number {
  return (index + 1 + Math.floor(chance * (count - 1))) % count;
}

/** The index for a typed slide number, or why there is none. */
export function parseSlide(
  text: string,
  count: number,
): { index: number } | { problem: string } {
  // NFKC turns an input method's full-width digits into 0 to 9.
  const digits = text.normalize('NFKC').trim();
  if (!/^\d+$/.test(digits)) {
    return { problem: `Type a whole number from 1 to ${count}.` };
  }
  const number = Number(digits);
  if (number < 1 || number > count) {
    return { problem: `The slides go from 1 to ${count}.` };
  }
  return { index: number - 1 };
}
