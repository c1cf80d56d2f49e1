import type { RequestHandler } from 'msw';
import type { MockNetwork } from '../../mocks/network';
import { assertFits } from '../assert-fits';

/** A story's `msw`. The real one would reach every demo on the page, and this reaches one. */
export function mswOf<Worker extends object>(network: MockNetwork, worker: Worker): Worker {
  assertFits(worker, 'src/lesson/demo-msw.ts', "MSW's addon to put msw on the story's context");
  return Object.assign(Object.create(worker), {
    use: (...handlers: RequestHandler[]) => network.use(...handlers),
    resetHandlers: (...handlers: RequestHandler[]) => network.resetHandlers(...handlers),
    restoreHandlers: () => network.handlers.forEach((handler) => handler.restore()),
    listHandlers: () => network.handlers,
  });
}
