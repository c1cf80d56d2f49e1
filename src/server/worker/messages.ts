import { formatMessage } from '../../instruments/console/format-message';
import type { FromServer } from '../protocol';

/** So that a loop that logs cannot flood the page before it is stopped. */
const MAX_LINES_PER_TASK = 100;

let lines = 0;

export function send(message: FromServer): void {
  postMessage(message);
}

export function log(level: 'log' | 'warn' | 'error', args: unknown[], digest?: string): void {
  if (lines++ === 0) setTimeout(() => (lines = 0));
  if (lines <= MAX_LINES_PER_TASK) send({ type: 'log', level, text: formatMessage(args), digest });
}

/** Sends the worker's console, and whatever nothing catches, to the demo's. */
export function forwardConsole(): void {
  for (const level of ['log', 'warn', 'error'] as const) {
    console[level] = (...args: unknown[]) => log(level, args);
  }
  console.info = console.debug = console.log;

  addEventListener('error', (event) => {
    event.preventDefault();
    log('error', ['Uncaught', event.error]);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    log('error', ['Uncaught (in promise)', event.reason]);
  });
}
