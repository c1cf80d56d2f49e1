import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { StreamLog } from './stream-log';

const encode = (text) => new TextEncoder().encode(text);
const anyText = fc.string({ unit: fc.constantFrom('a', '\n', ':', 'T', ',', '1', 'é', '🙂') });
const row = fc.oneof(
  anyText.map((text) => `1:${JSON.stringify(text)}\n`),
  anyText.map((text) => `a:T${encode(text).length.toString(16)},${text}`),
);

function open(stream) {
  const events = [];
  const response = stream.open(
    { method: 'GET', format: 'flight' },
    { onPiece: ({ text }) => events.push(text), onEnd: () => events.push('end') },
  );
  return { response, events };
}

test('rows come out whole, wherever the bytes were cut', async () => {
  await fc.assert(
    fc.property(fc.array(row), fc.integer({ min: 1, max: 40 }), (rows, size) => {
      const { response, events } = open(new StreamLog());
      const bytes = encode(rows.join(''));
      for (let at = 0; at < bytes.length; at += size) response.write(bytes.slice(at, at + size));
      expect(events).toEqual(rows);
    }),
    { seed: 1 },
  );
});

test('a paused stream gives one row a step, and ends with the last', async () => {
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), (rows) => {
      const stream = new StreamLog();
      stream.pause();
      const { response, events } = open(stream);
      response.write(encode(rows.join('')));
      response.end();
      for (let given = 0; given < rows.length; given += 1) {
        expect([events, stream.waiting]).toEqual([rows.slice(0, given), rows.length - given]);
        stream.step();
      }
      expect(events).toEqual([...rows, 'end']);
    }),
    { seed: 1 },
  );
});
