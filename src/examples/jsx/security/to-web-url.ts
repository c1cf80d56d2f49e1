const ALLOWED = ['http:', 'https:'];

/** The address, if it is a full http(s) one. Otherwise null. */
export function toWebUrl(text: string): string | null {
  // Parse as the browser will: it ignores case, tabs and more.
  const url = URL.parse(text.trim());
  return url && ALLOWED.includes(url.protocol) ? url.href : null;
}
