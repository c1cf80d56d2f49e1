import { revalidatePath } from 'next/cache';
import { z } from 'zod';
import { refusalOf } from '@/lib/webhook';

const Edit = z.object({ id: z.int().positive() });

export async function POST(request: Request): Promise<Response> {
  const refusal = refusalOf(request.headers.get('authorization'));
  if (refusal) {
    const { status, message } = refusal;
    return Response.json({ message }, { status });
  }
  const edit = Edit.safeParse(
    await request.json().catch(() => null),
  );
  if (!edit.success) {
    const message = 'Send JSON with an id, such as {"id":1}';
    return Response.json({ message }, { status: 400 });
  }

  revalidatePath('/revalidation/articles/[id]');
  return Response.json({ revalidated: true });
}
