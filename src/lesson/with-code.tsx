import type { ReactElement } from 'react';

/** Text in which `backticks` mark code. */
export function withCode(text: string): (string | ReactElement)[] {
  return text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}
