import { dateOn, seededRandom } from '../../demo/scoped-globals';
import { formatMessage } from '../../instruments/console/format-message';
import type { Program, TimedMessage } from '../protocol';
import { leaveContext } from './async-context';
import { idle } from './idle';
import { forwardConsole, send } from './messages';
import { answerFetch, relayedFetch } from './relayed-fetch';

/** Not the browser's seed: the two sides must disagree, as real ones do. */
const RANDOM_SEED = 19;

type Handler<Job> = (job: Job) => Promise<Response>;

/** Sends what React writes in one go as one chunk, however many buffers it fills. */
async function sendBody(id: number, body: ReadableStream<Uint8Array> | null): Promise<void> {
  const unsent: Uint8Array[] = [];
  function flush(): void {
    if (unsent.length === 0) return;
    const bytes = Uint8Array.from(unsent.splice(0).flatMap((part) => [...part]));
    send({ type: 'chunk', id, bytes });
  }

  const reader = body?.getReader();
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    if (unsent.push(read.value) === 1) setTimeout(flush);
  }
  flush();
}

async function respond<Job>(id: number, job: Job, handle: Handler<Job>): Promise<void> {
  try {
    const { body, status } = await handle(job);
    await sendBody(id, body);
    send({ type: 'end', id, status });
  } catch (error) {
    send({ type: 'failed', id, message: formatMessage([error]) });
  }
}

/** Runs this worker as one demo's server. Its modules, and their state, last from request to request. */
export function serve<Job>(start: (program: Program, globals: object) => Handler<Job>): void {
  let handle: Handler<Job>;
  let now = 0;
  forwardConsole();

  addEventListener('message', ({ data: message }: MessageEvent<TimedMessage>) => {
    leaveContext();
    now = message.now;
    switch (message.type) {
      case 'start': {
        const repeatable = {
          Date: dateOn(() => now),
          Math: Object.create(Math, { random: { value: seededRandom(RANDOM_SEED) } }),
        };
        handle = start(message.program, {
          fetch: relayedFetch,
          ...(message.repeatable && repeatable),
        });
        break;
      }
      case 'request':
        void respond(message.id, message.job as Job, handle);
        break;
      case 'fetched':
        answerFetch(message.id, message.response);
        break;
      case 'ping':
        void idle().then(() => send({ type: 'pong', id: message.id }));
    }
  });
}
