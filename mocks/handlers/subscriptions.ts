import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import { invalid, readFields, trimmed } from '../responses';
import type { ApiError, Subscription } from '../types';

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

export function handlers({ subscriptions, nextId }: Database): RequestHandler[] {
  return [
    http.post<never, never, Subscription | ApiError>('*/api/subscriptions', async ({ request }) => {
      const email = trimmed((await readFields(request)).email).toLowerCase();
      if (!EMAIL.test(email)) return invalid('email', 'Enter an address like name@example.com.');
      if (subscriptions.some((each) => each.email === email)) {
        return invalid('email', 'That address is already subscribed.', 409);
      }

      const subscription = { id: nextId(), email };
      subscriptions.push(subscription);
      return HttpResponse.json(subscription, { status: 201 });
    }),
  ];
}
