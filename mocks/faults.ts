import { HttpResponse } from 'msw';

const FAULTS = {
  500: () => HttpResponse.json({ message: 'Something went wrong on our side.' }, { status: 500 }),
  404: () => HttpResponse.json({ message: 'Not found.' }, { status: 404 }),
  429: () =>
    HttpResponse.json(
      { message: 'Too many requests.' },
      { status: 429, headers: { 'Retry-After': '1' } },
    ),
  offline: () => HttpResponse.error(),
  'not-json': () => HttpResponse.html('<!doctype html><title>Sign in to Wi-Fi</title>'),
} satisfies Record<string, () => Response>;

/** A way for a request to go wrong. A request that fails never reaches its handler. */
export type Fault = keyof typeof FAULTS;

export function respondWithFault(fault: Fault): Response {
  return FAULTS[fault]();
}
