import { expect, type Locator, type Page } from '@playwright/test';

/** One cheap check: waiting with locators adds a fifth to each page load. */
async function waitForDemos(page: Page, id: string) {
  await page.waitForFunction(
    (id) =>
      document.querySelector(`[data-page="${id}"] h1`)?.checkVisibility() &&
      !document.querySelector('.frame:not(:has(.source):has(.demo-root))'),
    id,
    { polling: 50 },
  );
}

/** Opens a page without Storybook's sidebar, and waits for its demos. */
export async function openPage(page: Page, id: string, globals = '') {
  await page.goto(`iframe.html?id=${id}&viewMode=docs&globals=${globals}`);
  await waitForDemos(page, id);
}

/** Moves an open preview to another page as the sidebar does, in half the time of a page load. */
export async function switchToPage(page: Page, id: string) {
  await page.evaluate((storyId) => {
    window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId, viewMode: 'docs' });
  }, id);
  await waitForDemos(page, id);
}

export function frameOf(page: Page, storyId: string): Locator {
  return page.locator(`[data-story="${storyId}"]`);
}

export function press(frame: Locator, name: 'Run the proof' | 'Check' | 'Reset') {
  return frame.locator('.frame__bar').getByText(name, { exact: true }).click();
}

/**
 * Presses Run the proof, or Check, and returns the verdict with whatever failed. It works from
 * inside the page: for a thousand proofs, round trips add minutes.
 */
export function runProof(frame: Locator): Promise<string[]> {
  return frame.evaluate(async (element) => {
    const verdict = element.querySelector<HTMLElement>('.frame__verdict')!;
    const isOver = new Promise<void>((resolve) => {
      const check = () => /passed|failed/.test(verdict.dataset.status ?? '') && resolve();
      new MutationObserver(check).observe(verdict, { attributes: true });
    });
    const button = element.querySelector<HTMLElement>('.frame__bar button')!;
    button.focus();
    button.click();
    await isOver;
    const said = '.frame__verdict, .proof__step[data-status=failed], .proof .proof__error';
    return [...element.querySelectorAll(said)].map((each) => each.textContent);
  });
}

export async function expectProofToPass(frame: Locator) {
  expect(await runProof(frame), String(frame)).toEqual(['Proof passed']);
}

/** Opens the editor, if the demo has one. A proof then runs what the editor's compiler makes. */
export async function openEditor(frame: Locator) {
  await frame.evaluate((element) => {
    const buttons = element.querySelectorAll<HTMLElement>('.source__actions button');
    [...buttons].find((button) => button.textContent === 'Edit')?.click();
  });
}

/** The starter must fail a named requirement, through the editor. */
export async function expectStarterToFail(page: Page, storyId: string) {
  const frame = frameOf(page, storyId).first();
  await openEditor(frame);
  const [verdict, requirement] = await runProof(frame);
  expect([verdict, requirement], storyId).toEqual([
    'Not yet',
    expect.stringMatching(/^Still missing/),
  ]);
}

export async function expectSolutionToPass(page: Page, storyId: string) {
  const frames = frameOf(page, storyId);
  await page.locator('.exercise', { has: frames }).getByText('Show the solution').click();
  await frames.nth(1).locator('.demo-root').waitFor({ state: 'attached' });
  expect(await runProof(frames.nth(1)), storyId).toEqual(['Solved']);
}

/** Does what a curious reader does, with a real mouse and keyboard: types, and presses things. */
export async function playWith(frame: Locator) {
  const page = frame.page();
  const targets = [
    ['input:is(:not([type]), [type=text], [type=email], [type=search]), textarea', 0],
    ['button, [type=checkbox]', 0],
    ['button, [type=checkbox]', -1],
  ] as const;

  for (const [selector, position] of targets) {
    const target = await frame.evaluate(
      (element, [selector, position]) => {
        const root = element.querySelector('.demo-root')!;
        const found = [...root.querySelectorAll(selector)].filter((each) => each.checkVisibility());
        found.at(position)?.scrollIntoView({ block: 'center' });
        const box = found.at(position)?.getBoundingClientRect();
        return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      },
      [selector, position] as const,
    );
    if (!target) continue;
    await page.mouse.click(target.x, target.y);
    if (selector.startsWith('input')) await page.keyboard.insertText('<b>שלום</b> 🙂');
  }
  // On the way to Run the proof, the pointer leaves the demo.
  await page.mouse.move(0, 0);
}
