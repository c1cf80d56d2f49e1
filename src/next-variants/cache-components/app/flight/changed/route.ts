import { revalidateTag } from 'next/cache';
import { refusalOf } from '@/lib/webhook';

export function POST(request: Request): Response {
  const refusal = refusalOf(request.headers.get('authorization'));
  if (refusal) {
    const { message, status } = refusal;
    return Response.json({ message }, { status });
  }
  revalidateTag('flights', 'max');
  return Response.json({ revalidated: true });
}
