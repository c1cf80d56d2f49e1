import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import { findById, notFound } from '../responses';
import type { ApiError, User } from '../types';

export function handlers({ users }: Database): RequestHandler[] {
  return [
    http.get<never, never, User[]>('*/api/users', ({ request }) => {
      const query = new URL(request.url).searchParams.get('q')?.trim().toLowerCase() ?? '';
      return HttpResponse.json(users.filter(({ name }) => name.toLowerCase().includes(query)));
    }),

    http.get<{ id: string }, never, User | ApiError>('*/api/users/:id', ({ params }) => {
      const user = findById(users, params.id);
      return user ? HttpResponse.json(user) : notFound('user');
    }),
  ];
}
