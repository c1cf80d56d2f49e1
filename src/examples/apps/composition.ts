import type { KeyboardEvent } from 'react';

/** Whether a key belongs to an input method, as for Japanese. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition first, and leaves only this code.
  return event.nativeEvent.isComposing || event.keyCode === 229;
}

/** The Enter that picks a word must not submit the form. */
export function ignoreComposingEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && isComposing(event)) {
    event.preventDefault();
  }
}
