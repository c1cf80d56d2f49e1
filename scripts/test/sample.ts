import { hash } from 'node:crypto';

const ONE_IN = 16;

/** `SAMPLE_SEED` picks another sample. */
export const SEED = process.env.SAMPLE_SEED || '1';

/**
 * Whether `name` is in the sample of that seed. Each name is drawn on its own, so a new lesson
 * moves no other in or out. With no seed there is no sampling: everything is in.
 */
export function isSampled(name: string, seed: string | undefined): boolean {
  return !seed || hash('sha256', `${seed} ${name}`, 'buffer').readUInt32BE() % ONE_IN === 0;
}
