export class HttpError extends Error {
  status: number;

  constructor(status: number, message?: string) {
    super(message ?? `The server answered ${status}.`);
    this.status = status;
  }
}

/** fetch() resolves even for a 404 or a 500. This rejects. */
export async function fetchOk(
  url: string,
  init?: RequestInit,
): Promise<Response> {
  const response = await fetch(url, init);
  if (response.ok) return response;

  const body = await response.json().catch(() => null);
  throw new HttpError(response.status, body?.message);
}

export async function getJson<T>(
  url: string,
  signal?: AbortSignal,
): Promise<T> {
  return (await fetchOk(url, { signal })).json();
}

export async function postJson<T>(
  url: string,
  body: object = {},
): Promise<T> {
  const response = await fetchOk(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  return response.json();
}
