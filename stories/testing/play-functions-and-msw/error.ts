import type { StoryContext } from '@storybook/react-vite';
import { http, HttpResponse } from 'msw';
import { expect } from 'storybook/test';

export function beforeEach({ msw }: StoryContext): void {
  const fail = (): Response =>
    new HttpResponse(null, { status: 500 });
  msw.use(http.get('/api/users', fail, { once: true }));
}

export async function play(context: StoryContext): Promise<void> {
  const { canvas, step, userEvent } = context;
  const reload = canvas.getByRole('button', { name: 'Reload' });

  await step('The first request fails', async () => {
    const alert = await canvas.findByRole('alert');
    await expect(alert).toHaveTextContent('answered 500');
  });

  await step('The second gets the usual answer', async () => {
    await userEvent.click(reload);
    await canvas.findByText('Maya Okafor');
    await expect(canvas.queryByRole('alert')).toBeNull();
  });
}
