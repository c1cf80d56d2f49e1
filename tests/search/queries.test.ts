import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLessons } from '../../scripts/search/read-lessons.ts';
import { createSearch } from '../../src/search/search.ts';

const lessons = readLessons();
const search = createSearch(lessons);

// The search is tuned on the development queries only, so only the held-out rate is a measure.
const files = ['held-out-queries.json', 'development-queries.json'];

test.each(files)('%s: nine in ten have a right lesson in the first three', (file) => {
  const queries: { query: string; lessons: string[] }[] = JSON.parse(
    readFileSync(join(import.meta.dirname, file), 'utf8'),
  );
  const titles = new Set(lessons.map(({ title }) => title));
  const unknown = queries.flatMap((each) => each.lessons).filter((title) => !titles.has(title));
  expect(unknown, 'These are not titles of lessons').toEqual([]);

  const runs = queries.map(({ query, lessons: wanted }) => {
    const found = search(query).map(({ lesson }) => lesson.title);
    const rank = found.findIndex((title) => wanted.includes(title)) + 1 || Infinity;
    return { query, wanted, found: found.slice(0, 3), rank };
  });
  const misses = runs.filter(({ rank }) => rank > 3);
  const hits = runs.length - misses.length;
  const firsts = runs.filter(({ rank }) => rank === 1).length;
  const percent = ((100 * hits) / runs.length).toFixed(1);

  console.log(
    [
      `${file}: ${hits} of ${runs.length} in the first three (${percent}%), ${firsts} first`,
      ...misses.map(
        ({ query, wanted, found }) =>
          `Missed ${JSON.stringify(query.slice(0, 160))}\n  wanted ${wanted.join(', ')}\n  found  ${found.join(', ')}`,
      ),
    ].join('\n'),
  );
  expect(hits / runs.length).toBeGreaterThanOrEqual(0.9);
});
