/** Resolves to a message if the request failed. Never throws. */
export async function post(
  url: string,
  body: object = {},
): Promise<string | undefined> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    });
    const { message } = await response.json();
    if (response.ok) return undefined;
    return message ?? `The server answered ${response.status}.`;
  } catch {
    return 'Could not reach the server. Try again.';
  }
}
