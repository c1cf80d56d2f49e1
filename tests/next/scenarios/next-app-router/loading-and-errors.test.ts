import { scenario } from '../../scenario.ts';

scenario(
  'suspense',
  { files: ['app/loading-and-errors/suspense/page.tsx'] },
  async ({ browser, origin }) => {
    await origin.hold('/forecasts');
    const maya = await browser('Maya');
    await maya.open('Maya opens the page, and the origin is slow', '/loading-and-errors/suspense', {
      until: 'Loading…',
    });
    await maya.release('The origin answers', '/forecasts', { until: 'Forecast 1' });
  },
);
