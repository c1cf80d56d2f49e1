import type { StoryContext } from '@storybook/react-vite';
import { http, HttpResponse } from 'msw';
import { expect } from 'storybook/test';

export function beforeEach({ msw }: StoryContext): void {
  msw.use(
    http.get('/api/users', () =>
      HttpResponse.json([{ id: 9, name: 'Ada Quill' }]),
    ),
  );
}

export async function play(context: StoryContext): Promise<void> {
  const { canvas, step } = context;

  await step('The only member is the override’s', async () => {
    const members = await canvas.findAllByRole('listitem');
    await expect(members).toHaveLength(1);
    await expect(members[0]).toHaveTextContent('Ada Quill');
  });
}
