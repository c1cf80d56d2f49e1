import * as z from 'zod';

// NFKC turns an input method's full-width letters into plain.
const cleaned = z.string().normalize('NFKC').trim().toLowerCase();

export const schema = z
  .object({
    email: cleaned.regex(
      z.regexes.email,
      'Enter an address like name@example.com.',
    ),
    repeat: cleaned,
    language: z.enum(['en', 'es']),
    terms: z
      .boolean()
      .refine(Boolean, 'Accept the terms to go on.'),
  })
  .refine(({ email, repeat }) => email === repeat, {
    path: ['repeat'],
    message: 'The two addresses differ.',
  });

export type Values = z.infer<typeof schema>;

export const EMPTY: Values = {
  email: '',
  repeat: '',
  language: 'en',
  terms: false,
};
