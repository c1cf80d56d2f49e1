import { fireEvent, within } from '@testing-library/dom';

export function removesTea(container: HTMLElement): unknown {
  const page = within(container);
  const row = within(page.getByText('Tea').closest('li')!);
  const button = row.getByRole('button', { name: 'Remove' });
  fireEvent.click(button);
  return button;
}
