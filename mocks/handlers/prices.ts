import { http, HttpResponse, type RequestHandler } from 'msw';
import type { Database } from '../database';
import type { Price } from '../types';

export function handlers({ price }: Database): RequestHandler[] {
  return [http.get<never, never, Price>('*/api/price', () => HttpResponse.json(price()))];
}
