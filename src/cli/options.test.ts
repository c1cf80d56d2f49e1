import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOptions } from './options.ts';

test('the default is port 6006 on loopback', () => {
  expect(readOptions([])).toMatchObject({ port: 6006, host: '127.0.0.1', open: false });
});

test('every port is taken, in both spellings', async () => {
  const property = fc.property(fc.nat(65535), (port) => {
    expect(readOptions(['--port', ` ${port}`]).port).toBe(port);
    expect(readOptions([`--port=${port}`]).port).toBe(port);
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  [['--port', '65536'], '--port must be a number from 0 to 65535, not "65536".'],
  [['--port', '1e3'], 'not "1e3"'],
  [['--port='], 'not ""'],
  [['--port'], "'--port <value>' argument missing"],
  [['--host='], '--host must be an address'],
  [['--host', 'http://localhost'], '--host must be an address'],
  [['--prot', '1'], "Unknown option '--prot'. See --help."],
  [['serve'], "Unexpected argument 'serve'. See --help."],
])('%j is refused, with the cause', (args, message) => {
  expect(() => readOptions(args)).toThrow(message);
});

test('any arguments give options, or an error of one line', async () => {
  const flags = fc.constantFrom('--port', '--host', '--open', '--', '-1', '80', 'a\nb');
  const property = fc.property(fc.array(fc.oneof(flags, fc.string())), (args) => {
    let outcome;
    try {
      outcome = readOptions(args);
    } catch (error) {
      return void expect(error.message).toMatch(/^.+$/);
    }
    expect(outcome).toMatchObject({ port: expect.any(Number), host: expect.stringMatching(/./) });
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
