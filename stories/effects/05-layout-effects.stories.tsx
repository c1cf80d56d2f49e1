import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Help } from '#examples/effects/layout-effects/Help.tsx';
import { Likes } from '#examples/effects/layout-effects/Likes.tsx';
import { Menu } from '#examples/effects/layout-effects/Menu.tsx';
import { Message } from '#examples/effects/layout-effects/Message.tsx';
import { Tooltip } from '#examples/effects/layout-effects/Tooltip.tsx';
import { Tooltip as BrokenTooltip } from '#examples/effects/layout-effects/Tooltip.broken.tsx';

const meta = preview.meta({ title: 'Effects/Layout effects' });

/**
 * Where the tooltip is each time React hands control back during `action`. A mutation observer runs
 * only then, and ahead of any paint, so these are all the places that a reader could see it in.
 */
async function paintablePlaces(root: HTMLElement, action: () => Promise<void>): Promise<string[]> {
  const places: string[] = [];
  const observer = new MutationObserver(() => {
    const tooltip = root.querySelector('[role=tooltip]')?.getBoundingClientRect();
    const button = root.querySelector('button')?.getBoundingClientRect();
    if (tooltip && button) places.push(tooltip.bottom <= button.top ? 'above' : 'covering');
  });
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  await action().finally(() => observer.disconnect());
  return places;
}

export const Flicker = meta.story({
  name: 'Measuring in useEffect flickers',
  tags: ['pitfall'],
  parameters: {
    instruments: { timeline: ['commit', 'effect'] },
    symptoms: [
      'The tooltip flashes in the wrong place, then jumps into position',
      'An element flickers for one frame when I measure its size',
      'A popover appears in the top left corner for a split second before it moves',
      'The layout visibly shifts after I read getBoundingClientRect or offsetHeight in an effect',
    ],
  },
  render: () => (
    <Help>
      <BrokenTooltip text="The three digits on the back of your card." />
    </Help>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The browser gets control with the tooltip still covering the button', async () => {
      demo.timeline.take();
      const places = await paintablePlaces(demo.container, () =>
        userEvent.click(canvas.getByRole('button')),
      );
      await expect(places).toEqual(['covering', 'above']);
    });
    await step('A second commit, after the effect, moved it', async () => {
      await expect(demo.timeline.take()).toEqual(['commit', 'effect Tooltip', 'commit']);
    });
  },
});

export const BeforePaint = meta.story({
  name: 'useLayoutEffect measures before paint',
  parameters: {
    instruments: { timeline: ['commit', 'effect'] },
    symptoms: ['Should I use useEffect or useLayoutEffect?'],
  },
  render: () => (
    <Help>
      <Tooltip text="The three digits on the back of your card." />
    </Help>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The browser gets control only once the tooltip is above the button', async () => {
      demo.timeline.take();
      const places = await paintablePlaces(demo.container, () =>
        userEvent.click(canvas.getByRole('button')),
      );
      await expect(places).toEqual(['above']);
    });
    await step('There were still two commits, with no gap between them', async () => {
      await expect(demo.timeline.take()).toEqual(['commit', 'layout effect Tooltip', 'commit']);
    });
  },
});

export const GrowingField = meta.story({
  name: 'A layout effect can resize a node with no second render',
  parameters: {
    instruments: { timeline: true },
    symptoms: ['How do I make a textarea grow to fit its text?'],
  },
  render: () => <Message />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const field = canvas.getByLabelText('Message');
    const oneLine = field.offsetHeight;

    await step('Start a second line: the field grows to fit', async () => {
      await userEvent.type(field, 'Hi');
      demo.timeline.take();
      await userEvent.keyboard('{Enter}');
      await expect(field.offsetHeight).toBeGreaterThan(oneLine);
      await expect(field.scrollHeight).toBe(field.clientHeight);
    });
    await step('That took one render and one commit', async () => {
      await expect(demo.timeline.take()).toEqual([
        'render Message',
        'commit',
        'layout effect Message',
      ]);
    });
    await step('Delete the line, and it shrinks back', async () => {
      await userEvent.keyboard('{Backspace}');
      await expect(field.offsetHeight).toBe(oneLine);
    });
  },
});

export const Order = meta.story({
  name: 'Insertion effects run first, then layout, then passive',
  parameters: { instruments: { timeline: ['commit', 'log'] } },
  render: () => <Likes />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('On mount the kind decides the order, not the place in the file', async () => {
      await expect(demo.log.take()).toEqual([
        'insertion setup 0',
        'layout setup 0',
        'passive setup 0',
      ]);
    });
    await step('On an update, each kind cleans up before it sets up again', async () => {
      await userEvent.click(canvas.getByRole('button'));
      await expect(demo.log.take()).toEqual([
        'insertion cleanup 0',
        'insertion setup 1',
        'layout cleanup 0',
        'layout setup 1',
        'passive cleanup 0',
        'passive setup 1',
      ]);
    });
  },
});

export const ChildrenFirst = meta.story({
  name: 'Children run their effects before their parent',
  parameters: {
    instruments: { timeline: ['commit', 'log'] },
    symptoms: ["The child's effect runs before the parent's"],
  },
  render: () => <Menu />,
  play: async ({ demo, step }) => {
    const lines = demo.log.take();

    await step('All the layout effects run first, the parent’s last', async () => {
      await expect(lines.slice(0, 3)).toEqual(['layout Breads', 'layout Cakes', 'layout Menu']);
    });
    await step('The passive effects follow, in the same order', async () => {
      await expect(lines.slice(3)).toEqual(['passive Breads', 'passive Cakes', 'passive Menu']);
    });
  },
});
