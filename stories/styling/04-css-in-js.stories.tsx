import { expect, within } from 'storybook/test';
import preview from '#.storybook/preview';
import { Coupon as BrokenCoupon } from '#examples/styling/css-in-js/Coupon.broken.tsx';
import { Coupon } from '#examples/styling/css-in-js/Coupon.tsx';
import { EmotionCard } from '#examples/styling/css-in-js/EmotionCard.tsx';
import { EmotionSize } from '#examples/styling/css-in-js/EmotionSize.tsx';
import { EmotionTask } from '#examples/styling/css-in-js/EmotionTask.tsx';
import { InjectedRules } from '#examples/styling/css-in-js/InjectedRules.tsx';
import { Progress as BrokenProgress } from '#examples/styling/css-in-js/Progress.broken.tsx';
import { Progress } from '#examples/styling/css-in-js/Progress.tsx';
import { StyledCard } from '#examples/styling/css-in-js/StyledCard.tsx';
import { StyledSize } from '#examples/styling/css-in-js/StyledSize.tsx';
import { StyledTask } from '#examples/styling/css-in-js/StyledTask.tsx';

const meta = preview.meta({ title: 'Styling/CSS in JS' });

/**
 * A demo normally evaluates a file during its first render, and styled-components warns about any
 * component created then. This evaluates it beforehand, as an app's imports would, which
 * also makes it the first source tab.
 */
const load =
  (...examples: unknown[]) =>
  ({ demo }: { demo: { resolve: (example: unknown) => unknown } }): void =>
    examples.forEach((example) => demo.resolve(example));

const rulesIn = (element: HTMLElement): (string | null)[] =>
  within(element)
    .getAllByRole('listitem')
    .map((item) => item.textContent);

const widthOf = (element: Element): number => parseFloat(getComputedStyle(element).width);

export const SameCard = meta.story({
  name: 'Emotion and styled-components give the same card',
  parameters: { symptoms: ['Should I use Emotion or styled-components?'] },
  beforeEach: load(EmotionCard, StyledCard),
  render: () => (
    <div className="columns">
      <EmotionCard />
      <StyledCard />
    </div>
  ),
  play: async ({ canvas, step }) => {
    for (const name of ['Emotion', 'styled-components']) {
      const card = canvas.getByRole('article', { name });

      await step(`${name} styles the card through a class, with no inline style`, async () => {
        await expect(card).toHaveStyle({ borderTopWidth: '4px', borderRadius: '4px' });
        await expect(card).not.toHaveAttribute('style');
      });
      await step('Its nested selector and its media query both apply', async () => {
        await expect(within(card).getByText('€40')).toHaveStyle({ fontWeight: '700' });
        await expect(card).toHaveStyle({ padding: '20px' });
      });
    }
  },
});

export const StylesFromProps = meta.story({
  name: 'A function in the template reads props',
  parameters: {
    symptoms: [
      "How do I change a styled component's colour from a prop?",
      'React does not recognize the prop on a DOM element',
      'styled-components: it looks like an unknown prop is being sent through to the DOM',
    ],
  },
  beforeEach: load(EmotionTask, StyledTask),
  render: () => (
    <div className="card">
      <EmotionTask title="Try Emotion" />
      <StyledTask title="Try styled-components" />
    </div>
  ),
  play: async ({ canvas, step, userEvent }) => {
    for (const name of ['Try Emotion', 'Try styled-components']) {
      const title = canvas.getByText(name);

      await step(`Ticking "${name}" turns it from bold to struck out`, async () => {
        await expect(title).toHaveStyle({ fontWeight: '700', textDecorationLine: 'none' });
        await userEvent.click(canvas.getByRole('checkbox', { name }));
        await expect(title).toHaveStyle({ fontWeight: '400', textDecorationLine: 'line-through' });
      });
      await step('The prop itself never reaches the DOM', async () => {
        await expect(title.getAttributeNames()).toEqual(['class']);
      });
    }
  },
});

export const RulesInjected = meta.story({
  name: 'Each new result becomes a class and a rule',
  beforeEach: load(EmotionSize, StyledSize),
  render: () => (
    <>
      <InjectedRules>
        <EmotionSize />
      </InjectedRules>
      <InjectedRules>
        <StyledSize />
      </InjectedRules>
    </>
  ),
  play: async ({ canvas, step, userEvent }) => {
    for (const name of ['Emotion', 'styled-components']) {
      const text = canvas.getByText(name);
      const card = text.closest('.card') as HTMLElement;
      const toggle = within(card).getByRole('button');
      const ruleFor = (size: string): string =>
        `.${[...text.classList].at(-1)} { font-size: ${size}; }`;
      const small = ruleFor('15px');

      await step(`${name} has put a rule for the text’s class in <head>`, async () => {
        await expect(rulesIn(card)).toEqual([small]);
        await expect(text).toHaveStyle({ fontSize: '15px' });
      });
      await step('Large text gets another class and rule, and the first rule stays', async () => {
        await userEvent.click(toggle);
        await expect(rulesIn(card)).toEqual([small, ruleFor('22px')]);
        await expect(text).toHaveStyle({ fontSize: '22px' });
      });
      await step('Going back reuses the first class, and adds nothing', async () => {
        await userEvent.click(toggle);
        await expect(ruleFor('15px')).toBe(small);
        await expect(rulesIn(card)).toHaveLength(2);
      });
    }
  },
});

export const RulePerValue = meta.story({
  name: 'A value that keeps changing piles up rules',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'Over 200 classes were generated for component styled.div',
      'Style tags keep growing, and dragging or animating is slow',
    ],
  },
  beforeEach: load(BrokenProgress),
  render: () => (
    <InjectedRules>
      <BrokenProgress />
    </InjectedRules>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    const bar = canvas.getByRole('progressbar');
    const start = widthOf(bar);

    await step('Two pages on, the bar is three times as long', async () => {
      await userEvent.dblClick(canvas.getByRole('button', { name: 'Next page' }));
      await expect(widthOf(bar) / start).toBeCloseTo(3, 1);
    });
    await step('There is a whole rule for each width that it has had', async () => {
      await expect(rulesIn(demo.container)).toEqual(
        ['10%', '20%', '30%'].map((width) => expect.stringContaining(`width: ${width}`)),
      );
    });
  },
});

export const OneRule = meta.story({
  name: 'With the value in style, one rule is enough',
  beforeEach: load(Progress),
  render: () => (
    <InjectedRules>
      <Progress />
    </InjectedRules>
  ),
  play: async ({ canvas, demo, step, userEvent }) => {
    const bar = canvas.getByRole('progressbar');
    const start = widthOf(bar);

    await step('Two pages on, the bar is three times as long', async () => {
      await userEvent.dblClick(canvas.getByRole('button', { name: 'Next page' }));
      await expect(widthOf(bar) / start).toBeCloseTo(3, 1);
    });
    await step('There is still one rule', async () => {
      await expect(rulesIn(demo.container)).toHaveLength(1);
    });
  },
});

export const StyledInRender = meta.story({
  name: 'styled inside a component makes its input lose focus',
  tags: ['pitfall'],
  parameters: {
    instruments: { domChanges: true },
    symptoms: [
      'My styled input loses focus on each keystroke',
      'The component styled.input has been created dynamically. You may see this warning because you called styled inside another component',
    ],
  },
  render: () => <BrokenCoupon />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Type three letters: the first one replaces the whole field', async () => {
      demo.domChanges.take();
      await userEvent.type(canvas.getByRole('textbox'), 'MUG');
      await expect(demo.domChanges.take()).toEqual([
        'removed <label> "Coupon code"',
        'added <label> "Coupon code"',
      ]);
    });
    await step('The new input has no focus, so the other two are lost', async () => {
      await expect(canvas.getByRole('textbox')).not.toHaveFocus();
      await expect(canvas.getByRole('textbox')).toHaveValue('M');
    });
  },
});

export const StyledAtTopLevel = meta.story({
  name: 'At the top of the file, it is created once',
  parameters: { instruments: { domChanges: true } },
  render: () => <Coupon />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('Type three letters: only the value changes', async () => {
      demo.domChanges.take();
      await userEvent.type(canvas.getByRole('textbox'), 'MUG');
      await expect(demo.domChanges.take()).toEqual([
        'changed <input> value "" to "M"',
        'changed <input> value "M" to "MU"',
        'changed <input> value "MU" to "MUG"',
      ]);
    });
    await step('The input keeps its focus, and the field its style', async () => {
      await expect(canvas.getByRole('textbox')).toHaveFocus();
      await expect(canvas.getByText('Coupon code')).toHaveStyle({ borderTopStyle: 'dashed' });
    });
  },
});
