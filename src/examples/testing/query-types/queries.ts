import { within } from '@testing-library/dom';

// A find query gives up after a second, unless told otherwise.
const briefly = { timeout: 50 };

export type Query = (element: HTMLElement) => unknown;

export const QUERIES: Record<string, Query> = {
  getBy: (list) => within(list).getByText('Milk'),
  queryBy: (list) => within(list).queryByText('Milk'),
  findBy: (list) => within(list).findByText('Milk', {}, briefly),
  getAllBy: (list) => within(list).getAllByText('Milk'),
  queryAllBy: (list) => within(list).queryAllByText('Milk'),
  findAllBy: (list) =>
    within(list).findAllByText('Milk', {}, briefly),
};
