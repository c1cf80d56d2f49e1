import type { StoryContext } from '@storybook/react-vite';
import { expect, fn } from 'storybook/test';

export const args = { onOrder: fn() };

export async function play(context: StoryContext): Promise<void> {
  const { args, canvas, step, userEvent } = context;
  const press = (name: string): Promise<void> =>
    userEvent.click(canvas.getByRole('button', { name }));

  await step('Changing the quantity orders nothing', async () => {
    await press('One more');
    await expect(args.onOrder).not.toHaveBeenCalled();
  });

  await step('Order calls the spy once, with 2', async () => {
    await press('Order');
    await expect(args.onOrder).toHaveBeenCalledTimes(1);
    await expect(args.onOrder).toHaveBeenCalledWith(2);
  });
}
