import { cache } from 'react';
import { getJson } from '@/lib/api';

// Nothing renders here, so not even cache() helps.
const getBand = cache(() => getJson('/bands/1'));

export async function GET(): Promise<Response> {
  const { title } = await getBand();
  const { version } = await getBand();
  return Response.json({ title, version });
}
