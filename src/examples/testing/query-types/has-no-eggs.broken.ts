import { within } from '@testing-library/dom';

export function hasNoEggs(container: HTMLElement): unknown {
  const eggs = within(container).getByText('Eggs');
  // With a test runner: expect(eggs).not.toBeInTheDocument()
  if (eggs !== null) throw new Error('There are eggs.');
  return eggs;
}
