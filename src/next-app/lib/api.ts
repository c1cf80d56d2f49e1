export const API_URL =
  process.env.API_URL ?? 'http://127.0.0.1:4000';

/** What the API serves. Each edit raises `version`. */
export interface Item {
  id: number;
  title: string;
  version: number;
}

export async function getJson<T = Item>(
  path: string,
  init?: RequestInit,
): Promise<T> {
  const response = await fetch(API_URL + path, init);
  if (!response.ok) {
    throw new Error(`${path} answered ${response.status}`);
  }
  return response.json();
}
