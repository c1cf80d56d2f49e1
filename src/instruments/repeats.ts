/** Folds each run of entries with the same text into one, with a count. */
export function collapseRepeats<Entry extends { text: string }>(
  entries: Entry[],
): { entry: Entry; times: number }[] {
  const runs: { entry: Entry; times: number }[] = [];
  for (const entry of entries) {
    const last = runs.at(-1);
    if (last?.entry.text === entry.text) last.times += 1;
    else runs.push({ entry, times: 1 });
  }
  return runs;
}
