import type { StoryContext } from '@storybook/react-vite';

/** Presses the button of the `TestRunner` example. */
export function runTheTest({
  canvas,
  userEvent,
}: Pick<StoryContext, 'canvas' | 'userEvent'>): Promise<void> {
  return userEvent.click(canvas.getByRole('button', { name: 'Run the test' }));
}
