import { revalidateTag } from 'next/cache';
import { refusalOf } from '@/lib/webhook';

export async function POST(request: Request): Promise<Response> {
  const refusal = refusalOf(request.headers.get('authorization'));
  if (refusal) {
    const { status, message } = refusal;
    return Response.json({ message }, { status });
  }

  // @ts-expect-error Expected 2 arguments, but got 1.
  revalidateTag('catalogs');
  return Response.json({ revalidated: true });
}
