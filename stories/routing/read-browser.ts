import { within } from 'storybook/test';

/** The text of each item in the list with this label. */
export function listItems(container: HTMLElement, name: string): string[] {
  const list = within(container).getByRole('list', { name });
  return within(list)
    .getAllByRole('listitem')
    .map((item) => item.textContent);
}

/** What a demo's address bar and history stack show. */
export function readBrowser(container: HTMLElement): { address: string; history: string[] } {
  return {
    address: within(container).getByLabelText('Address').textContent,
    history: listItems(container, 'History'),
  };
}
