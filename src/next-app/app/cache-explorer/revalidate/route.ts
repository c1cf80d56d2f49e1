import { revalidatePath, revalidateTag } from 'next/cache';
import { z } from 'zod';
import { refusalOf } from '@/lib/webhook';

const Call = z.object({
  how: z.enum(['path', 'tag', 'tag-now']),
  route: z.enum([
    'static',
    'incremental',
    'per-request',
    'cached-fetch',
  ]),
  id: z.int().positive(),
});

export async function POST(request: Request): Promise<Response> {
  const refusal = refusalOf(request.headers.get('authorization'));
  if (refusal) {
    const { status, message } = refusal;
    return Response.json({ message }, { status });
  }
  const call = Call.safeParse(
    await request.json().catch(() => null),
  );
  if (!call.success) {
    const message = z.prettifyError(call.error);
    return Response.json({ message }, { status: 400 });
  }

  const { how, route, id } = call.data;
  const tag = `explorer-${id}`;
  if (how === 'path')
    revalidatePath(`/cache-explorer/${route}/${id}`);
  if (how === 'tag') revalidateTag(tag, 'max');
  if (how === 'tag-now') revalidateTag(tag, { expire: 0 });
  return Response.json({ revalidated: true });
}
