import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { loadReplay, renderReplay, replay } from '#replay';

const LESSON = 'next-app-router/loading-and-errors';

const meta = preview.meta({
  title: 'Next App Router/Loading and errors',
  tags: ['recording'],
  beforeEach: loadReplay,
  render: renderReplay,
});

export const SuspenseStreams = meta.story({
  name: 'A Suspense boundary lets the rest of the page go first',
  parameters: { recording: `${LESSON}/suspense` },
  play: replay(async (next) => {
    await next('The heading and the fallback come while the origin is silent', async (seen) => {
      await expect(seen.requests).toMatchObject([{ status: 200, isOpen: true }]);
      await expect(seen.page).toHaveTextContent('WeatherLoading…');
    });
    await next('The forecast follows, in the same response', async ({ page, requests }) => {
      await expect(requests).toMatchObject([{ isContinued: true }]);
      await expect(requests[0]?.chunk).toContain('Forecast 1');
      await expect(page).not.toHaveTextContent('Loading…');
    });
  }),
});
