import { notFound } from 'next/navigation';

export interface Props {
  params: Promise<{ id: string }>;
}

/** The id goes into a URL and a tag, so it must be a number. */
export async function itemId({ params }: Props): Promise<string> {
  const { id } = await params;
  return /^\d{1,9}$/.test(id) ? id : notFound();
}
