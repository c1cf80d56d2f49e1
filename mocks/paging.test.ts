import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageOf } from './paging';

const ask = (rows, query) => pageOf(rows, new Request(`http://localhost/rows?${query}`));

test('the pages together are the whole list, in order', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ id: fc.nat() })),
      fc.integer({ min: 1, max: 6 }),
      async (rows, size) => {
        const total = Number(ask(rows, `perPage=${size}`).headers.get('X-Total-Pages'));
        const pages = Array.from({ length: total }, (_, index) =>
          ask(rows, `page=${index + 1}&perPage=${size}`).json(),
        );
        expect((await Promise.all(pages)).flat()).toEqual(rows);
      },
    ),
    { seed: 1 },
  );
});

test.each(['page=0', 'page=two', 'page=1.5', 'perPage=-1', 'perPage='])(
  '%s is refused by name',
  async (query) => {
    const response = ask([], query);
    expect(response.status).toBe(400);
    expect((await response.json()).errors).toHaveProperty(query.split('=')[0]);
  },
);
