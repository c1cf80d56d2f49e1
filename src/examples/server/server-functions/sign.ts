'use server';

import { names } from './names';

export async function sign(formData: FormData): Promise<void> {
  const name = formData.get('name');
  if (typeof name === 'string' && name.trim())
    names.add(name.trim());
}
