import { within } from '@testing-library/dom';

export function hasEmail(container: HTMLElement): unknown {
  return within(container).getByLabelText('Email');
}
