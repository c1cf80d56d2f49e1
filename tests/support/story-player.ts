import { expect, type Page } from '@playwright/test';

/** Opens the preview with no story in it, these globals set and its fonts loaded. */
export async function openPreview(page: Page, globals: object) {
  await page.goto(`${process.env.SITE_URL}iframe.html`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__);
  const applied = await page.evaluate(async (globals) => {
    await window.__STORYBOOK_PREVIEW__.ready();
    await Promise.all([...document.fonts].map((font) => font.load()));
    // Globals in the address are ignored when it names no story.
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const updated = new Promise((resolve) => channel.once('globalsUpdated', resolve));
    channel.emit('updateGlobals', { globals });
    return (await updated).globals;
  }, globals);
  expect(applied).toMatchObject(globals);
}

/** Switches the open preview to a story, which is far quicker than a page load. Returns what failed. */
export function playStory(page: Page, storyId: string): Promise<string[]> {
  return page.evaluate(async (storyId) => {
    // axe walks the whole document for each rule, and these pile up in a tab that stays open.
    document.querySelectorAll('link[rel=modulepreload]').forEach((link) => link.remove());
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

/** Checks the story that has just played again, with those of axe's rules that a theme can break. */
export function colourViolations(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const { a11y } = window.__STORYBOOK_PREVIEW__.currentRender.story.parameters;
    if (a11y.disable || a11y.test !== 'error') return [];
    // The accessibility addon has loaded axe, and given it this story's rules.
    const { violations } = await window.axe.run(a11y.context ?? 'body', {
      ...a11y.options,
      runOnly: window.axe
        .getRules(['cat.color'])
        .filter(({ enabled }) => enabled)
        .map(({ ruleId }) => ruleId),
      resultTypes: ['violations'],
    });
    return violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`));
  });
}
