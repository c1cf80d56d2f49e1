/** Stops a patch of React, Storybook or the browser that would otherwise go wrong in silence. */
export function assertFits(fits: unknown, patch: string, expected: string): asserts fits {
  if (fits) return;
  throw new Error(
    `The patch in ${patch} no longer fits: it expects ${expected}. See "Patches" in docs/upgrading.md.`,
  );
}
