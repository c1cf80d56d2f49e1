import 'server-only';

export interface Post {
  title: string;
  body: string;
  likes: number;
}

export interface Comment {
  id: number;
  text: string;
}

export async function get<T>(path: string): Promise<T> {
  const response = await fetch(`${process.env.API_URL}${path}`);
  if (!response.ok)
    throw new Error(`The API answered ${response.status}.`);
  return response.json();
}
