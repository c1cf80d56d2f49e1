import type { PlainResponse } from '../protocol';
import { whileBusy } from './idle';
import { send } from './messages';

const waiting = new Map<number, (response?: PlainResponse) => void>();
let lastId = 0;

export function answerFetch(id: number, response?: PlainResponse): void {
  waiting.get(id)?.(response);
  waiting.delete(id);
}

/** The server's `fetch`. The page sends the request on, through the demo's own mock network. */
export async function relayedFetch(
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  // A server has no page for a relative address to start from. This and "fetch failed" are Node's words.
  if (typeof input === 'string' && !URL.canParse(input)) {
    throw new TypeError(`Failed to parse URL from ${input}`);
  }
  const request = new Request(input, init);
  const { url, method, headers } = request;
  // Firefox has no `request.body` to ask.
  const body = ['GET', 'HEAD'].includes(method) ? undefined : await whileBusy(request.text());

  const id = ++lastId;
  send({ type: 'fetch', id, request: { url, method, headers: [...headers], body } });
  const answer = await new Promise<PlainResponse | undefined>((resolve) => {
    waiting.set(id, resolve);
  });
  if (!answer) throw new TypeError('fetch failed');

  const response = new Response(answer.body || null, answer);
  return Object.assign(response, {
    json: () => whileBusy(Response.prototype.json.call(response)),
    text: () => whileBusy(Response.prototype.text.call(response)),
  });
}
