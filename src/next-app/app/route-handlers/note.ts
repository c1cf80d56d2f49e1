import { z } from 'zod';

export interface Note {
  id: number;
  text: string;
}

export const NoteInput = z.object(
  { text: z.string().trim().min(1, 'Write something').max(200) },
  'The body must be a JSON object',
);
