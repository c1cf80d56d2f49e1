import { fireEvent, within } from '@testing-library/dom';

export function saves(container: HTMLElement): unknown {
  const page = within(container);
  fireEvent.click(page.getByRole('button', { name: 'Save' }));
  return page.findByText('Saved', {}, { timeout: 5000 });
}
