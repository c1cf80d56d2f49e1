import type { CDPSession, Page } from '@playwright/test';

const sessions = new WeakMap<Page, CDPSession>();

/** Runs in the page. Ends its animations, and measures the element in whole pixels. */
async function holdStill(selector: string) {
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime === Infinity) animation.cancel();
    else animation.finish();
  }
  const element = document.querySelector(selector)!;
  // A font starts to load only once the layout needs it.
  element.getBoundingClientRect();
  await document.fonts.ready;
  const { x, y, width, height } = element.getBoundingClientRect();
  return {
    clip: {
      x: Math.round(x + scrollX),
      y: Math.round(y + scrollY),
      width: Math.floor(width),
      height: Math.floor(height),
      scale: 1,
    },
    captureBeyondViewport: y < 0 || y + height > innerHeight,
  };
}

/** A PNG of one element, straight from the browser: Playwright's own takes over twice the work. */
export async function photograph(page: Page, selector: string): Promise<Buffer> {
  const session = sessions.get(page) ?? (await page.context().newCDPSession(page));
  sessions.set(page, session);
  const area = await page.evaluate(holdStill, selector);
  const { data } = await session.send('Page.captureScreenshot', {
    ...area,
    optimizeForSpeed: true,
  });
  return Buffer.from(data, 'base64');
}
