import type { Price } from './types';

export const PRICE_PERIOD_MS = 1000;

const CENTS = [24210, 24235, 24190, 24260, 24305, 24280, 24340, 24315, 24255, 24225];

/** The price of coffee at a time on the demo's clock. It changes every second. */
export function priceAt(time: number): Price {
  const tick = Math.floor(time / PRICE_PERIOD_MS);
  return { symbol: 'COFFEE', cents: CENTS[tick % CENTS.length] ?? 0 };
}
