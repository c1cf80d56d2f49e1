import type { RequestHandler } from 'msw';
import type { Database } from '../database';

type CreateHandlers = (database: Database) => RequestHandler[];

const resources = import.meta.glob<CreateHandlers>(['./*.ts', '!./index.ts', '!./*.test.ts'], {
  eager: true,
  import: 'handlers',
});

/** The handlers of every file in this folder, working on one demo's data. */
export function createHandlers(database: Database): RequestHandler[] {
  return Object.values(resources).flatMap((create) => create(database));
}
