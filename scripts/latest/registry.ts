import { npm } from '../npm.ts';

/** A field of the newest release that `name@wanted` names, or nothing if there is none. */
export function view(name: string, wanted: string, field = 'version'): string | undefined {
  try {
    const found: string | string[] = JSON.parse(
      npm(['view', `${name}@${wanted}`, field, '--json']) || '[]',
    );
    const byNumber = new Intl.Collator('en', { numeric: true }).compare;
    return [found].flat().toSorted(byNumber).at(-1);
  } catch (error) {
    // Any other failure, such as having no network, must not read as a missing version.
    if ((error as { stdout?: string }).stdout?.includes('E404')) return undefined;
    throw error;
  }
}
