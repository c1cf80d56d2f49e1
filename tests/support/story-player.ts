import type { Page } from '@playwright/test';

/** Opens the preview with no story in it, and its fonts loaded. */
export async function openPreview(page: Page, globals: string) {
  await page.goto(`${process.env.SITE_URL}iframe.html?globals=${globals}`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__);
  await page.evaluate(async () => {
    await window.__STORYBOOK_PREVIEW__.ready();
    await Promise.all([...document.fonts].map((font) => font.load()));
  });
}

/** Switches the open preview to a story, which is far quicker than a page load. Returns what failed. */
export function playStory(page: Page, storyId: string): Promise<string[]> {
  return page.evaluate(async (storyId) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const failures: string[] = [];
    const { promise, resolve } = Promise.withResolvers<void>();
    const fail = (error) => failures.push(error?.message ?? JSON.stringify(error));

    const listeners = {
      // `storyFinished` alone can report success after a play function has failed.
      playFunctionThrewException: fail,
      unhandledErrorsWhilePlaying: fail,
      storyThrewException: fail,
      storyErrored: fail,
      storyMissing: () => resolve(void fail({ message: `Could not load ${storyId}` })),
      storyUnchanged: () => channel.emit('forceRemount', { storyId }),
      storyFinished: (finished) => {
        if (finished.storyId !== storyId) return;
        for (const { result } of finished.reporters) {
          for (const { help, nodes } of result.violations ?? []) {
            failures.push(`${help}: ${nodes.map(({ html }) => html).join(' ')}`);
          }
        }
        if (finished.status !== 'success') failures.push(`Finished with "${finished.status}"`);
        resolve();
      },
    };
    for (const entry of Object.entries(listeners)) channel.on(...entry);
    channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
    await promise;
    for (const entry of Object.entries(listeners)) channel.off(...entry);
    return failures;
  }, storyId);
}
