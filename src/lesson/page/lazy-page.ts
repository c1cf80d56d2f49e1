import { lazy } from 'react';
import { startWorker } from '../../../mocks/worker';
import { loadPages } from './site-index';

const load = (): Promise<typeof import('./LessonPage')> => import('./LessonPage');

/** Lazy, so that a story on its own loads none of the page parts. */
export const LessonPage = lazy(load);

// Left to themselves, these would each cost a round trip, one after another.
if (new URLSearchParams(location.search).get('viewMode') === 'docs') {
  // A failure shows when the page asks for the same thing.
  void Promise.allSettled([load(), loadPages(), startWorker()]);
}
