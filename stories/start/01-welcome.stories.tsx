import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Score } from '#examples/start/welcome/Score.tsx';

const meta = preview.meta({ title: 'Start/Welcome' });

export const ThreeUpdates = meta.story({
  name: 'Three updates add one, in one render',
  parameters: { instruments: { xray: true, domChanges: true } },
  render: () => <Score />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Press Add three: the score goes up by one', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Add three' }));
      await expect(canvas.getByRole('heading')).toHaveTextContent('Score: 1');
    });
    await step('Score rendered once on mount, and once for all three updates', async () => {
      await expect(demo.xray.counts()).toEqual({ Score: 2 });
    });
    await step('After the mount, React touched a single text node', async () => {
      await expect(demo.domChanges.take().slice(1)).toEqual(['changed <h3> text "0" to "1"']);
    });
  },
});
