export interface Values {
  email: string;
  repeat: string;
  language: string;
  terms: boolean;
}

export type Errors = Partial<Record<keyof Values, string>>;

/** NFKC turns an input method's full-width letters into plain. */
export function cleanEmail(text: string): string {
  return text.normalize('NFKC').trim().toLowerCase();
}

function emailError(email: string): string | undefined {
  if (email === '') return 'Enter your email address.';
  if (/\s/.test(email)) return 'An address cannot contain a space.';
  const stray = /[^\p{L}\p{M}!-~]+|[,;:<>]/u.exec(email);
  if (stray) return `An address cannot contain “${stray[0]}”.`;
  if (!/^[^@]+@[^@.]+(\.[^@.]+)+$/.test(email)) {
    return 'Enter an address like name@example.com.';
  }
}

export function validate(values: Values): Errors {
  const errors: Errors = {};
  const email = cleanEmail(values.email);
  const problem = emailError(email);
  if (problem) errors.email = problem;
  if (cleanEmail(values.repeat) !== email) {
    errors.repeat = 'The two addresses differ.';
  }
  if (!values.terms) errors.terms = 'Accept the terms to go on.';
  return errors;
}
