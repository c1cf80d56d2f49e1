import { expect, test } from 'vitest';
import { stopsOf } from './stops';

const request = (cache?: string) => [{ status: 200, headers: { 'x-nextjs-cache': cache } }];
const originHits = ['GET /posts/1'];

test.each([
  ['Browser', {}],
  ['Page cache', { requests: request('HIT') }],
  ['Page cache', { requests: request('STALE'), dataCache: ['MISS'], originHits }],
  ['Server', { requests: request() }],
  ['Data cache', { requests: request(), dataCache: ['HIT'] }],
  ['Data cache', { requests: request(), dataCache: ['STALE'], originHits }],
  ['Origin', { requests: request('MISS'), dataCache: ['MISS'], originHits }],
])('%s answers (%#)', (name, step) => {
  const answered = stopsOf({ kind: 'visit', label: '', ...step }).filter((stop) => stop.answered);
  expect(answered.map((stop) => stop.name)).toEqual([name]);
});
