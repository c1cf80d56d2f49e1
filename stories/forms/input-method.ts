import { fireEvent } from 'storybook/test';

// `userEvent` has no input method, so these send the events that a browser sends for one.

/** Puts `text` in the field as a word that is still being composed. */
export async function startComposing(field: HTMLElement, text: string): Promise<void> {
  await fireEvent.compositionStart(field);
  await fireEvent.input(field, {
    target: { value: text },
    inputType: 'insertCompositionText',
    isComposing: true,
  });
}

/** The Enter that accepts the word. Safari ends the composition before the key, not after. */
export async function acceptWithEnter(
  field: HTMLElement,
  { asSafari = false } = {},
): Promise<void> {
  if (asSafari) await fireEvent.compositionEnd(field);
  await fireEvent.keyDown(field, { key: 'Enter', keyCode: 229, isComposing: !asSafari });
  if (!asSafari) await fireEvent.compositionEnd(field);
}
