import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { GUARD, guardLoops } from './guard-loops';
import { LoopGuard } from './loop-guard';

/** Runs code on a clock that moves `tick` milliseconds at every look. */
function run(code: string, tick = 0) {
  let time = 0;
  const guard = new LoopGuard('File.tsx', () => (time += tick));
  return new Function(GUARD, 'out', `${code}\n;return out`)(guard, []);
}

const { statement } = fc.letrec((tie) => {
  const inside = (write) => tie('statement').map(write);
  return {
    statement: fc.oneof(
      { maxDepth: 5 },
      fc.nat(9).map((n) => `out.push(${n});`),
      inside((s) => `for(let i=0;i<2;i++)${s}`),
      inside((s) => `for(const x of [1,2]){${s}}`),
      inside((s) => `for(const x in {a:1})\n${s}`),
      inside((s) => `do ${s}while(false);`),
      inside((s) => `{let n=2;while(n--)${s}}`),
      inside((s) => `if(out.length%2){${s}}else for(const x of [1])${s}`),
      inside((s) => `(()=>{a:b:for(const x of [1,2]){${s}continue a}})();`),
      inside((s) => `out.push((x=>y=>({x,y}))(1)(2).y,(function(){${s}})());`),
      fc.tuple(tie('statement'), tie('statement')).map(([a, b]) => `{${a}${b}}`),
    ),
  };
});

test('guarded code does the same as before, on the same lines', async () => {
  const property = fc.property(statement, (code: string) => {
    const guarded = guardLoops(code);
    expect(run(guarded)).toEqual(run(code));
    expect(guarded.split('\n')).toHaveLength(code.split('\n').length);
  });
  await fc.assert(property, { seed: 7 });
});

test.each([
  'while (true);',
  'for (;;) {}',
  'do continue; while (true)',
  'for (const x of (function* () { for (;;) yield 1 })());',
  'while (true) { try { while (true); } catch {} }',
])('stops %s', (code) => {
  expect(() => run(guardLoops(`\n${code}`), 10)).toThrow(
    'File.tsx, line 2: stopped an endless loop',
  );
});

test('stops recursion that never overflows the stack', () => {
  const code = 'const fib = (n) => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(100)';
  expect(() => run(guardLoops(code), 600)).toThrow('stopped an endless recursion');
});

test('leaves a loop alone that gives the page its turns', async () => {
  let time = 0;
  const pass = new LoopGuard('File.tsx', () => time).loop(1);
  for (let turn = 0; turn < 3; turn++) {
    expect(pass).not.toThrow();
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(null);
    await new Promise((resolve) => (port1.onmessage = resolve));
    await new Promise(setImmediate);
    port1.close();
    time += 5000;
  }
});
