import * as fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadSolved } from './progress';
import { fingerprint, loadEdits, saveEdit } from './saved-edits';

let stored: Map<string, string>;

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal('localStorage', {
    get length() {
      return stored.size;
    },
    key: (index) => [...stored.keys()][index],
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
});

// Readers have these in their browsers. Do not change them: add the next version beside them.
test('format 1 opens', () => {
  stored.set('proven-react:edit:a--b:A.tsx', '{"version":1,"source":"new","original":"bd2b9bd6"}');
  stored.set('proven-react:exercise:a--c', '{"version":1,"solved":true}');
  expect(loadEdits('a--b').records.get('A.tsx')).toMatchObject({
    source: 'new',
    original: fingerprint('old'),
  });
  expect([...loadSolved().records.keys()]).toEqual(['a--c']);
});

test('any text comes back as it was, for its own demo only', async () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (source) => {
    saveEdit('a--b', 'A.tsx', { source, original: '' });
    expect(loadEdits('a--b').records.get('A.tsx').source).toBe(source);
    expect(loadEdits('a--b-2').records.size + loadEdits('a--').records.size).toBe(0);
  });
  await fc.assert(property, { seed: 7 });
});

test('a damaged or newer record gives a notice, hides no other, and survives a save', async () => {
  const newer = fc.constant('{"version":2,"source":"a","original":"b"}');
  const property = fc.property(fc.oneof(fc.string(), fc.json(), newer), (damaged) => {
    stored.clear();
    stored.set('proven-react:edit:a--b:A.tsx', damaged);
    saveEdit('a--b', 'B.tsx', { source: 'b', original: '' });
    const { records, notice } = loadEdits('a--b');
    expect([[...records.keys()], notice]).toEqual([['B.tsx'], expect.stringMatching(/damaged/)]);

    saveEdit('a--b', 'A.tsx', { source: 'a', original: '' });
    expect([...stored.values()]).toContain(damaged);
  });
  await fc.assert(property, { seed: 7 });
});
