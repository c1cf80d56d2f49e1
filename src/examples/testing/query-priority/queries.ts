import type { BoundFunctions, queries } from '@testing-library/dom';

export type Query = (
  page: BoundFunctions<typeof queries>,
) => HTMLElement;

/** From the first choice to the last resort. */
export const QUERIES: Record<string, Query> = {
  Role: (page) => page.getByRole('button', { name: 'Save' }),
  LabelText: (page) => page.getByLabelText('Name'),
  PlaceholderText: (page) =>
    page.getByPlaceholderText('A few words'),
  Text: (page) => page.getByText('Your profile'),
  DisplayValue: (page) => page.getByDisplayValue('Lagos'),
  AltText: (page) => page.getByAltText('Your avatar'),
  Title: (page) => page.getByTitle('Coordinated Universal Time'),
  TestId: (page) => page.getByTestId('profile'),
};
