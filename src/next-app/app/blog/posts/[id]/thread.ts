export interface Comment {
  id: number;
  text: string;
  author: string;
}

export interface Thread {
  comments: Comment[];
  /** The cached page cannot know who is signed in. This can. */
  canWrite: boolean;
}

/** Throws an error whose message is fit to show. */
export async function fetchThread(
  url: string,
  init?: RequestInit,
): Promise<Thread> {
  const response = await fetch(url, init).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  const body = await response.json().catch(() => null);
  if (response.ok && body) return body;
  throw new Error(
    body?.message ?? `The server answered ${response.status}.`,
  );
}
