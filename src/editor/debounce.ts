/** How long typing must pause before the code is compiled. */
export const DEBOUNCE_MS = 400;
