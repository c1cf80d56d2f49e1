import { expect, test } from 'vitest';
import type { Exchange, Step } from '../../mocks/recording';
import { stopsOf } from './stops';

function whoAnswered(request: Partial<Exchange>, rest: Partial<Step> = {}) {
  const requests: Exchange[] = [{ kind: 'document', method: 'GET', path: '/', ...request }];
  return stopsOf({ label: '', kind: 'visit', requests, ...rest })
    .filter(({ answered }) => answered)
    .map(({ name }) => name);
}

const originHits = ['GET /fares/1'];
const DYNAMIC = { status: 200, headers: { 'cache-control': 'no-store' } };
const SHELL = { status: 200, headers: { 'x-nextjs-postponed': '1' } };

test('an action runs, even when its response says HIT', () => {
  const headers = { 'x-nextjs-cache': 'HIT' };
  expect(whoAnswered({ kind: 'action', status: 200, headers })).toEqual(['Server']);
});

test('the origin answers when it is released, and not while it is held', () => {
  expect(whoAnswered({ isOpen: true }, { originHits })).toEqual([]);
  expect(whoAnswered({ ...DYNAMIC, isOpen: true }, { originHits })).toEqual(['Server']);
  expect(whoAnswered({ ...DYNAMIC, isContinued: true })).toEqual(['Origin']);
});

test('the shell of a partly prerendered page comes from the page cache', () => {
  expect(whoAnswered({ ...SHELL, isOpen: true }, { originHits })).toEqual(['Page cache']);
  expect(whoAnswered({ ...SHELL, isContinued: true })).toEqual(['Origin']);
  expect(whoAnswered(SHELL, { originHits, dataCache: ['STALE'] })).toEqual([
    'Page cache',
    'Data cache',
  ]);
});

const cached = (state: string) => ({ status: 200, headers: { 'x-nextjs-cache': state } });

test.each([
  ['Page cache', cached('HIT'), {}],
  ['Page cache', cached('STALE'), { dataCache: ['MISS'], originHits }],
  ['Page cache', { status: 200 }, {}],
  ['Server', DYNAMIC, {}],
  ['Data cache', DYNAMIC, { dataCache: ['HIT'] }],
  ['Data cache', DYNAMIC, { dataCache: ['STALE'], originHits }],
  ['Origin', cached('MISS'), { dataCache: ['MISS'], originHits }],
  ['Origin', { ...cached('HIT'), status: 404 }, { originHits }],
])('%s answers (%#)', (name, request, rest) => {
  expect(whoAnswered(request, rest)).toEqual([name]);
});
