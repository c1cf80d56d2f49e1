import { fireEvent, within } from '@testing-library/dom';

export function pays(container: HTMLElement): unknown {
  const page = within(container);
  fireEvent.click(page.getByTestId('pay'));
  return page.findByText('Paid');
}
