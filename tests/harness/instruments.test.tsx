import { expect, test } from 'vitest';
import { Order, Reasons } from './examples/Observed';
import { run } from './run';

const ALL = { xray: true, timeline: true, timeAxis: true, domChanges: true };

test('the X-ray gives each kind of reason', () =>
  run({
    parameters: { instruments: ALL },
    render: () => <Reasons />,
    play: async ({ canvas, demo, userEvent }) => {
      expect(new Set(Object.values(demo.xray.take()))).toEqual(new Set(['mount']));
      await userEvent.click(canvas.getByText('Count'));
      expect(demo.xray.take()).toEqual({
        Reasons: 'state',
        'Plain[a]': 'parent',
        Unshielded: 'props: onPick',
        Consumer: 'context',
      });
      await userEvent.click(canvas.getByText('Publish'));
      expect(demo.xray.take()).toEqual({ Subscriber: 'store' });
      expect(demo.xray.counts()).toMatchObject({ Reasons: 2, Shielded: 1, Subscriber: 2 });
    },
  }));

test('the timeline and the DOM changes are in order, under their cause', () =>
  run({
    parameters: { instruments: ALL },
    render: () => <Order />,
    play: async ({ canvas, demo, userEvent }) => {
      expect(demo.timeline.take()).toEqual([
        'render Order',
        'render Legacy',
        'commit',
        'componentDidMount Legacy',
        'layout effect Order',
        'effect Order',
        'log setup 0',
      ]);
      expect(demo.domChanges.take()).toEqual(['added <button> "0"']);

      await userEvent.click(canvas.getByRole('button'));
      await demo.clock.advance(99);
      expect(demo.timeline.take()).toEqual([]);
      await demo.clock.advance(1);
      expect(demo.timeline.take()).toEqual([
        'render Order',
        'render Legacy',
        'commit',
        'layout cleanup Order',
        'componentDidUpdate Legacy',
        'layout effect Order',
        'cleanup Order',
        'effect Order',
        'log setup 1',
      ]);
      expect(demo.domChanges.take()).toEqual([
        'changed <button> text "0" to "1"',
        'changed <button> title "n0" to "n1"',
      ]);
      expect(demo.timeline.log.entries.at(-1).cause).toMatchObject({
        label: 'Timeout of 100 ms',
        time: 100,
      });
    },
  }));

test('instruments cause no render: the example logs the same with and without them', async () => {
  const logs = [];
  for (const instruments of [{}, ALL]) {
    await run({
      parameters: { instruments },
      render: () => <Order />,
      play: async ({ canvas, demo, userEvent }) => {
        await userEvent.click(canvas.getByRole('button'));
        await demo.clock.advance(100);
        logs.push(demo.log.take());
      },
    });
  }
  expect(logs).toEqual([
    ['setup 0', 'setup 1'],
    ['setup 0', 'setup 1'],
  ]);
});
