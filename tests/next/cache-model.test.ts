import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  play,
  read,
  type Entry,
  type Outcome,
  type Strategy,
  type Turn,
} from '../../mocks/cache-model.ts';
import { anyAction } from '../support/cache-actions.ts';
import { ExplorerPage, startServer } from './explorer-page.ts';

const SEQUENCES = { static: 16, incremental: 20, 'per-request': 2, 'cached-fetch': 14 };
const LENGTH = 16;
const CANDIDATES = 1500;

/** Next.js orders writes and revalidations by their times, so each step takes a moment. */
const MOMENT_SECONDS = 0.01;

function describeEntry(entry?: Entry) {
  const { age = 0, lifetime = 0, tagCall, isPathRevalidated } = entry ?? {};
  const edge = [lifetime - 1, lifetime].indexOf(age);
  return [read(entry), lifetime, tagCall, isPathRevalidated, edge];
}

/** What the visits of a sequence run into, and which revalidations led there. */
function situationsIn(turns: Turn[]) {
  const calls: string[] = [];
  return turns.flatMap(({ action, before: { page, data, origin } }) => {
    if (action.type === 'revalidate') calls.push(action.how);
    if (action.type !== 'visit') return [];
    return [
      `${describeEntry(page ?? data)} ${read(data)} ${origin.isDown}`,
      `${Boolean(data)} ${calls.splice(0).slice(-2)}`,
    ];
  });
}

/** Most random sequences are alike. Of many, this picks those that add the most situations. */
async function generate(strategy: Strategy, count: number) {
  const actions = fc.array(anyAction, { minLength: LENGTH, maxLength: LENGTH });
  const sample = await fc.sample(actions, { seed: 1, numRuns: CANDIDATES });
  const candidates = sample.map((each) => {
    const turns = play(strategy, each);
    return { turns, situations: new Set(situationsIn(turns)) };
  });
  let covered = new Set();
  return Array.from({ length: count }, () => {
    const gains = candidates.map(({ situations }) => situations.difference(covered).size);
    const [best] = candidates.splice(gains.indexOf(Math.max(...gains)), 1);
    covered = covered.union(best.situations);
    return best.turns;
  });
}

const kindOf = ({ status, pageCache = '-', dataCache = '-', originHits }: Outcome) =>
  `${status}, page ${pageCache}, data ${dataCache}, hits ${originHits}`;
const inWords = (outcome?: Outcome) =>
  outcome ? `${kindOf(outcome)}, version ${outcome.version ?? '-'}` : '';

const OF_A_CACHED_PAGE = [
  'up: 200, page MISS, data MISS, hits 1',
  'up: 200, page HIT, data -, hits 0',
  'up: 200, page STALE, data STALE, hits 1',
  'down: 500, page -, data MISS, hits 1',
  'down: 200, page HIT, data -, hits 0',
  'down: 200, page STALE, data STALE, hits 1',
];
const OUTCOMES = {
  static: OF_A_CACHED_PAGE,
  incremental: OF_A_CACHED_PAGE,
  'per-request': ['up: 200, page -, data -, hits 1', 'down: 500, page -, data -, hits 1'],
  'cached-fetch': [
    'up: 200, page -, data MISS, hits 1',
    'up: 200, page -, data HIT, hits 0',
    'up: 200, page -, data STALE, hits 1',
    'down: 500, page -, data MISS, hits 1',
    'down: 200, page -, data HIT, hits 0',
    'down: 200, page -, data STALE, hits 1',
  ],
};

test('the cache model and next start agree at every step of every sequence', async () => {
  // Some lifetimes are as short as 3 seconds. On a stopped clock, a slow machine cannot outlast them.
  const session = await startServer('stopped');

  for (const [strategy, count] of Object.entries(SEQUENCES) as [Strategy, number][]) {
    const reached = new Set<string>();
    let oldVersions = 0;

    for (const turns of await generate(strategy, count)) {
      const page = new ExplorerPage(session, strategy);
      const transcript = [`The model and Next.js disagree about the ${strategy} route:`];

      for (const { action, outcome, before } of turns) {
        await session.server.advance(MOMENT_SECONDS);
        const real = await page.act(action);
        transcript.push(`  ${Object.values(action).join(' ').padEnd(20)}${inWords(real)}`);
        if (inWords(real) !== inWords(outcome)) {
          expect.fail(
            [...transcript, `  ${'but the model says'.padEnd(20)}${inWords(outcome)}`].join('\n'),
          );
        }
        if (real) reached.add(`${before.origin.isDown ? 'down' : 'up'}: ${kindOf(real)}`);
        if (Number(real?.version) < before.origin.version) oldVersions++;
      }
    }

    expect(reached, `outcomes of the ${strategy} route`).toEqual(new Set(OUTCOMES[strategy]));
    expect(oldVersions > 0, `${strategy} served an old version`).toBe(strategy !== 'per-request');
  }
});
