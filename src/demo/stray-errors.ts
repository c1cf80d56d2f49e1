import type { ConsoleLog } from '../instruments/console/console-log';
import { getRenderingScope } from './rendering-scope';

// Unhandled rejections, and warnings from libraries that all demos share, arrive on the page's own
// window and console. They belong to the demo that last did something.
const byActivity = new Set<ConsoleLog>();
let isListening = false;

function latest(): ConsoleLog | undefined {
  return [...byActivity].at(-1);
}

function claimRejection(event: PromiseRejectionEvent): void {
  const log = latest();
  if (!log) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  log.uncaught(event.reason, 'promise');
}

function listen(): void {
  isListening = true;
  addEventListener('unhandledrejection', claimRejection, true);
  for (const level of ['error', 'warn'] as const) {
    const original = console[level];
    console[level] = (...args: unknown[]) => {
      const own = latest()?.console[level];
      // React mutes its console while it calls components just to build a stack trace.
      if (own && '__reactDisabledLog' in own) return;
      // Vitest logs the very rejections that are claimed above.
      if (own && window.event?.type === 'unhandledrejection') return;
      own?.(...args);
      // Outside a demo's render it may be the page's own, which must not be hidden.
      if (!getRenderingScope()) original(...args);
    };
  }
}

/** Makes this the log that stray errors go to. */
export function sendStrayErrorsTo(log: ConsoleLog): void {
  if (!isListening) listen();
  byActivity.delete(log);
  byActivity.add(log);
}

export function stopStrayErrorsTo(log: ConsoleLog): void {
  byActivity.delete(log);
}
