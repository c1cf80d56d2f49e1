import 'server-only';

export function post(
  path: string,
  fields: object = {},
): Promise<Response> {
  return fetch(`${process.env.API_URL}${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(fields),
  });
}
