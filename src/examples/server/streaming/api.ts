export interface User {
  name: string;
  role: string;
}

export interface Post {
  id: number;
  title: string;
}

export async function get<T>(path: string): Promise<T> {
  const response = await fetch(`${process.env.API_URL}${path}`);
  if (!response.ok)
    throw new Error(`The API answered ${response.status}.`);
  return response.json();
}
