// Loaded into `next start` by the recorder. It moves the server's clock, and reports its output, its
// data cache reads and when it has nothing left to do. Only this file knows Next.js's private parts.
import { setTimeout as pause } from 'node:timers/promises';

// With CLOCK=stopped, time passes only when it is moved. With CLOCK=real, it is left alone.
const { CLOCK, CLOCK_START } = process.env;
if (CLOCK === 'stopped') {
  const [date, uptime] = [Date.now(), performance.now()];
  Date.now = () => date;
  performance.now = () => uptime;
}

let offset = Number(CLOCK_START) - Date.now();
if (CLOCK !== 'real') {
  const { now } = Date;
  const { timeOrigin } = performance;
  Date.now = () => now() + offset;
  Object.defineProperty(performance, 'timeOrigin', { get: () => timeOrigin + offset });
}

let output = '';
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (text, ...rest) => {
    output += text;
    rest.findLast((each) => typeof each === 'function')?.();
    return true;
  };
}
process.on('exit', () => process._rawDebug(output));

// How a hosting platform hears of the work that goes on after a response.
const background = new Set();
function waitUntil(promise) {
  background.add(promise);
  const done = () => background.delete(promise);
  promise.then(done, done);
}
globalThis[Symbol.for('@next/request-context')] = { get: () => ({ waitUntil }) };

let dataCache = [];
const watched = new WeakSet();

/** Notes what `cache.get` finds. `outcomeOf` returns nothing for a read that is not of data. */
function watch(cache, outcomeOf) {
  if (!cache || watched.has(cache)) return;
  watched.add(cache);
  const { get } = cache;
  cache.get = async function (key, context) {
    const entry = await get.call(this, key, context);
    dataCache.push(outcomeOf(entry, context));
    return entry;
  };
}

const outcome = (entry, isStale) => (entry ? (isStale ? 'STALE' : 'HIT') : 'MISS');
let incrementalCache;
Object.defineProperty(globalThis, '__incrementalCache', {
  get: () => incrementalCache,
  set(cache) {
    incrementalCache = cache;
    watch(Object.getPrototypeOf(cache), (entry, { kind }) =>
      kind === 'FETCH' ? outcome(entry, entry?.isStale) : undefined,
    );
    // Where 'use cache' keeps its entries.
    const handler = globalThis[Symbol.for('@next/cache-handlers-map')]?.get('default');
    watch(handler, (entry) => outcome(entry, entry?.revalidate < 0));
  },
});

const GLANCE_MS = 20;

async function idle(includingBackground) {
  for (;;) {
    const before = performance.eventLoopUtilization();
    await pause(GLANCE_MS);
    const isBusy =
      performance.eventLoopUtilization(before).utilization > 0.2 ||
      process.getActiveResourcesInfo().some((name) => /^(FSReq|FileHandle|Close)/.test(name));
    if (!isBusy) return !includingBackground || background.size === 0;
  }
}

process.on('message', async ({ id, advance = 0, isHeld, take }) => {
  offset += advance;
  const isIdle = isHeld === undefined || (await idle(!isHeld));
  process.send({ id, isIdle, output, dataCache: dataCache.filter(Boolean) });
  if (take) [output, dataCache] = ['', []];
});
