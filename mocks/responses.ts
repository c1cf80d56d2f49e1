import { HttpResponse } from 'msw';
import type { ApiError } from './types';

export function notFound(what: string): HttpResponse<ApiError> {
  return HttpResponse.json({ message: `No such ${what}.` }, { status: 404 });
}

export function invalid(field: string, message: string, status = 400): HttpResponse<ApiError> {
  return HttpResponse.json({ message, errors: { [field]: message } }, { status });
}

export function findById<Row extends { id: number }>(rows: Row[], id: string): Row | undefined {
  return rows.find((row) => String(row.id) === id);
}

/** The fields of a JSON body. Anything else has no fields, and so fails validation by name. */
export async function readFields(request: Request): Promise<Record<string, unknown>> {
  const body: unknown = await request.json().catch(() => null);
  return typeof body === 'object' ? { ...body } : {};
}

export function trimmed(value: unknown): string {
  return typeof value === 'string' ? value.trim() : '';
}
