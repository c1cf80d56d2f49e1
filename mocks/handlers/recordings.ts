import { http, HttpResponse, type RequestHandler } from 'msw';
import { notFound } from '../responses';

export function handlers(): RequestHandler[] {
  return [
    http.get('*/api/recordings/*', async ({ request }) => {
      // Lazy, so that other lessons do not load even the list.
      const { loadRecording } = await import('../recording-files');
      const recording = await loadRecording(request.url.split('/api/recordings/')[1] ?? '');
      return recording ? HttpResponse.json(recording) : notFound('recording');
    }),
  ];
}
