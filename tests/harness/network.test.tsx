import { http, HttpResponse } from 'msw';
import { waitFor } from 'storybook/test';
import { expect, test } from 'vitest';
import { responders } from '../../mocks/worker';
import { LeakySocket, Libraries } from './examples/Connected';
import { run } from './run';

test("data libraries use the demo's network, and start each run with an empty cache", async () => {
  for (let time = 0; time < 2; time += 1) {
    await run({
      render: () => <Libraries />,
      play: async ({ canvas, demo }) => {
        expect(canvas.getByRole('status').textContent).toBe(',,');
        for (const path of ['users/1', 'users/2', 'graphql']) await demo.network.release(path);
        await canvas.findByText('Maya Okafor,Jonas Berg,Lucia Ferrer');
      },
    });
  }
});

test('no request or socket outlives its demo', () =>
  run({
    render: () => <LeakySocket />,
    play: async ({ canvas, demo }) => {
      const outcomes = () => demo.network.requests.map(({ outcome }) => outcome);
      await canvas.findByText(/24210/);
      await demo.clock.advance(1000);
      await canvas.findByText(/24235/);
      demo.network.sockets.drop();
      await waitFor(() => expect(outcomes()).toEqual(['failed', 'pending', 'open']));

      demo.end();
      await waitFor(() => expect(outcomes()).toEqual(['failed', 'aborted', 'closed']));
      expect([demo.network.sockets.open, responders.size]).toEqual([0, 0]);
    },
  }));

test("a story's msw adds, lists, restores and resets that demo's handlers", () =>
  run({
    render: () => <p>Nothing fetches</p>,
    play: async ({ demo, msw }) => {
      demo.network.resume();
      const name = async () => (await (await demo.network.fetch('/api/users/1')).json()).name;
      const answer = (name, options) =>
        http.get('/api/users/1', () => HttpResponse.json({ name }), options);

      const once = answer('Once', { once: true });
      msw.use(once);
      expect(msw.listHandlers()[0]).toBe(once);
      expect([await name(), await name()]).toEqual(['Once', 'Maya Okafor']);
      msw.restoreHandlers();
      expect(await name()).toBe('Once');

      msw.use(answer('Override'));
      msw.resetHandlers();
      expect(await name()).toBe('Maya Okafor');
      msw.resetHandlers(answer('The only one'));
      expect([await name(), msw.listHandlers().length]).toEqual(['The only one', 1]);
    },
  }));
