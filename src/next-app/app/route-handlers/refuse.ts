import type { ZodError } from 'zod';

export function refuse(status: number, message: string): Response {
  return Response.json({ message }, { status });
}

/** A 400 that names each wrong field, and says why. */
export function refuseInput({ issues }: ZodError): Response {
  const reasons = issues.map(({ path, message }) =>
    [...path, message].join(': '),
  );
  return refuse(400, reasons.join('; '));
}
