import { expect, type Locator, type Page } from '@playwright/test';

/** Opens a page without Storybook's sidebar, and waits for its demos. */
export async function openPage(page: Page, id: string, globals = '') {
  await page.goto(`iframe.html?id=${id}&viewMode=docs&globals=${globals}`);
  await expect(page.getByRole('heading', { level: 1 }).first()).toBeVisible();
  await expect(page.locator('.frame:not(:has(.source):has(.demo-root))')).toHaveCount(0);
}

export function frameOf(page: Page, storyId: string): Locator {
  return page.locator(`[data-story="${storyId}"]`);
}

export function press(frame: Locator, name: 'Run the proof' | 'Reset') {
  return frame.locator('.frame__bar').getByText(name, { exact: true }).click();
}

/** Presses Run the proof from inside the page: for a thousand proofs, round trips add minutes. */
export async function expectProofToPass(frame: Locator) {
  const { story, outcome } = await frame.evaluate(async (element) => {
    const verdict = element.querySelector<HTMLElement>('.frame__verdict')!;
    const isOver = new Promise<void>((resolve) => {
      const check = () => /passed|failed/.test(verdict.dataset.status ?? '') && resolve();
      new MutationObserver(check).observe(verdict, { attributes: true });
    });
    const button = element.querySelector<HTMLElement>('.frame__bar button')!;
    button.focus();
    button.click();
    await isOver;
    const texts = element.querySelectorAll('.frame__verdict, .proof__error');
    return { story: element.dataset.story, outcome: [...texts].map((each) => each.textContent) };
  });
  expect(outcome, story).toEqual(['Proof passed']);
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
}
