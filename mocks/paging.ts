import { HttpResponse } from 'msw';
import { invalid } from './responses';
import type { ApiError } from './types';

const DEFAULT_PER_PAGE = 20;

/** The rows that `?page=2&perPage=3` asks for, with the totals in headers. */
export function pageOf<Row extends object>(
  rows: Row[],
  request: Request,
): HttpResponse<Row[] | ApiError> {
  const query = new URL(request.url).searchParams;
  const wrong = ['page', 'perPage'].find((name) => !/^[1-9]\d*$/.test(query.get(name) ?? '1'));
  if (wrong) return invalid(wrong, `"${wrong}" must be a whole number from 1.`);

  const page = Number(query.get('page') ?? 1);
  const perPage = Number(query.get('perPage') ?? DEFAULT_PER_PAGE);
  return HttpResponse.json(rows.slice((page - 1) * perPage, page * perPage), {
    headers: {
      'X-Total-Count': String(rows.length),
      'X-Total-Pages': String(Math.ceil(rows.length / perPage)),
    },
  });
}
