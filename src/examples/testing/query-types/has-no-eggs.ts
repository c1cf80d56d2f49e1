import { within } from '@testing-library/dom';

// In a test: expect(result).not.toBeInTheDocument()
export function hasNoEggs(container: HTMLElement): unknown {
  return within(container).queryByText('Eggs');
}
