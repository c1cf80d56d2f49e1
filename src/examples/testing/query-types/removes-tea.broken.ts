import { fireEvent, within } from '@testing-library/dom';

export function removesTea(container: HTMLElement): unknown {
  const page = within(container);
  const button = page.getByRole('button', { name: 'Remove' });
  fireEvent.click(button);
  return button;
}
