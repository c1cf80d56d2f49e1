import type { Location, RouterState } from 'react-router';

export interface HistoryStack {
  entries: Location[];
  index: number;
}

/** Routers do not expose their history, so this follows each move. */
export function follow(
  stack: HistoryStack,
  { location, navigation, historyAction }: RouterState,
): HistoryStack {
  const { entries, index } = stack;
  // Back and Forward move at once. A link waits for its loaders.
  const target = navigation.location ?? location;
  const known = entries.findIndex(({ key }) => key === target.key);
  if (known === index) return stack;
  if (known !== -1) return { entries, index: known };
  if (navigation.location) return stack;

  if (historyAction === 'REPLACE') {
    return { entries: entries.with(index, location), index };
  }
  // A push drops the entries that Forward led to.
  return {
    entries: [...entries.slice(0, index + 1), location],
    index: index + 1,
  };
}
