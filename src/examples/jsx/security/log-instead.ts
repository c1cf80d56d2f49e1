import type { MouseEvent } from 'react';

/** For this demo only: logs a link's real href, and stays put. */
export function logInstead(
  event: MouseEvent<HTMLAnchorElement>,
): void {
  event.preventDefault();
  console.log('href:', event.currentTarget.getAttribute('href'));
}
