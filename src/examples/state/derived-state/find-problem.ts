/** Why a username cannot be used, or nothing if it can. */
export function findProblem(name: string): string | undefined {
  if (/[^a-z0-9]/.test(name)) {
    return 'Use only the letters a to z and digits.';
  }
  if (name.length < 3) return 'Use at least 3 characters.';
}
