import { getJson } from '@/lib/api';

export async function GET(): Promise<Response> {
  return Response.json(await getJson('/playlists/1'));
}
