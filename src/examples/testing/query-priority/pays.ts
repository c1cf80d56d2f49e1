import { fireEvent, within } from '@testing-library/dom';

export function pays(container: HTMLElement): unknown {
  const page = within(container);
  fireEvent.click(page.getByRole('button', { name: 'Pay' }));
  return page.findByText('Paid');
}
