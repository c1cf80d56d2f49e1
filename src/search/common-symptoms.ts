/** What the page offers before anything is typed. A test checks where each one leads. */
export const COMMON_SYMPTOMS = [
  'State is one step behind',
  'The screen does not update',
  'My effect runs twice',
  'Too many re-renders',
  'Maximum update depth exceeded',
  'The input loses focus',
  'The list shows the wrong item',
  'Cannot read properties of undefined',
  'A stray 0 appears',
  'Hydration failed',
  'window is not defined',
  'The deployed page shows old data',
];
