import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import { readFields, trimmed } from '../responses';

export function handlers(database: Database): RequestHandler[] {
  return [
    http.post('*/api/graphql', async ({ request }) => {
      const { query, variables, operationName } = await readFields(request);
      // Loaded on first use, so that only the GraphQL lesson pays for it.
      const { execute } = await import('../graphql/schema');
      const source = typeof query === 'string' ? query : '';
      const name = trimmed(operationName) || undefined;
      return HttpResponse.json(await execute(database, source, Object(variables), name));
    }),
  ];
}
