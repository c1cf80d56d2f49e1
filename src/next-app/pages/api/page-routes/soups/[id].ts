import type { NextApiRequest, NextApiResponse } from 'next';
import { z } from 'zod';
import { findSoup } from '@/components/page-routes/soups';

const Id = z.coerce.number().int().positive();

export default async function handler(
  req: NextApiRequest,
  res: NextApiResponse,
): Promise<void> {
  if (req.method !== 'GET') {
    res.setHeader('Allow', 'GET');
    return res.status(405).json({ message: 'Use GET' });
  }

  const id = Id.safeParse(req.query.id);
  if (!id.success) {
    const message = 'The id must be a whole number above 0';
    return res.status(400).json({ message });
  }

  const soup = await findSoup(id.data);
  if (!soup) {
    return res.status(404).json({ message: 'No such soup' });
  }
  res.json(soup);
}
