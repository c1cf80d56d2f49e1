import { cache } from 'react';

export function Globals() {
  const types = [typeof window, typeof document, typeof self, typeof location, typeof localStorage];
  return <p>{types.join()}</p>;
}

export async function RelativeFetch() {
  return <p>{(await fetch('/api/users/1')).status}</p>;
}

let requests = 0;
let shared;
const requestNumber = cache(() => ++requests);

/** Asks which request it is in, after each way of waiting. All requests wait on one promise. */
export async function WhichRequest() {
  const seen = [requestNumber()];
  await (shared ??= fetch(`${process.env.API_URL}/users/1`).then((response) => response.json()));
  seen.push(requestNumber());
  seen.push(await shared.then(() => requestNumber()));
  await Promise.all([shared, shared]);
  seen.push(requestNumber());
  seen.push(await new Promise((resolve) => setTimeout(() => resolve(requestNumber()), 1)));
  return <p>{seen.join()}</p>;
}
