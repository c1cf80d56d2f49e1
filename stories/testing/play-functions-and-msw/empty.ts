import type { StoryContext } from '@storybook/react-vite';
import { http, HttpResponse } from 'msw';

export function beforeEach({ msw }: StoryContext): void {
  msw.use(http.get('/api/users', () => HttpResponse.json([])));
}
