import { expect, test } from 'vitest';
import { run } from './run';

test('a button that is disabled between two frames loses focus, as it would for a reader', () =>
  run({
    render: () => <button onClick={(event) => (event.currentTarget.disabled = true)}>Send</button>,
    async play({ canvas, userEvent }) {
      const button = canvas.getByRole('button');
      // Many times, because a frame that happens to fall in between also takes the focus.
      for (let press = 0; press < 20; press++) {
        await userEvent.click(button);
        button.disabled = false;
        expect(document.activeElement).not.toBe(button);
      }
    },
  }));
