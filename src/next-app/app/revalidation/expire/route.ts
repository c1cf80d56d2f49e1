import { revalidateTag } from 'next/cache';
import { refusalOf } from '@/lib/webhook';

export async function POST(request: Request): Promise<Response> {
  const refusal = refusalOf(request.headers.get('authorization'));
  if (refusal) {
    const { status, message } = refusal;
    return Response.json({ message }, { status });
  }

  revalidateTag('catalogs', { expire: 0 });
  return Response.json({ revalidated: true });
}
