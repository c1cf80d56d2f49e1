import type { NextRequest } from 'next/server';
import { z } from 'zod';
import { query } from '@/lib/db';
import { refuseInput } from '@/app/route-handlers/refuse';

// Query parameters are strings, so coerce them.
const Paging = z.object({
  page: z.coerce.number().int().min(1).default(1),
  limit: z.coerce.number().int().min(1).max(50).default(10),
});

export function GET(request: NextRequest): Response {
  const { searchParams } = request.nextUrl;
  const input = Paging.safeParse(Object.fromEntries(searchParams));
  if (!input.success) return refuseInput(input.error);

  const { page, limit } = input.data;
  // One row too many shows whether there is another page.
  const rows = query(
    'SELECT id, title FROM posts ORDER BY id LIMIT ? OFFSET ?',
    limit + 1,
    (page - 1) * limit,
  );
  return Response.json({
    posts: rows.slice(0, limit),
    nextPage: rows.length > limit ? page + 1 : null,
  });
}
