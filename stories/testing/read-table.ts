import { within } from 'storybook/test';

/** The text of the data cells in the row with this header. */
export function cellsOf(table: HTMLElement, name: string): (string | null)[] {
  const row = within(table).getByRole('rowheader', { name }).parentElement as HTMLElement;
  return within(row)
    .getAllByRole('cell')
    .map((cell) => cell.textContent);
}
