import { API_URL } from '@/lib/api';

interface Context {
  params: Promise<{ id: string }>;
}

export async function GET(
  request: Request,
  { params }: Context,
): Promise<Response> {
  const { id } = await params;
  if (!/^\d+$/.test(id)) {
    const message = 'The id must be a whole number';
    return Response.json({ message }, { status: 400 });
  }
  const fare = await fetch(`${API_URL}/fares/${id}`);
  return Response.json(await fare.json(), { status: fare.status });
}
