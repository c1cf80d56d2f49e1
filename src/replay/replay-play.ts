import type { StoryContext } from 'storybook/internal/types';
import { expect, within } from 'storybook/test';
import type { Build, Exchange, Recording, Step } from '../../mocks/recording';

/** One step as a proof reads it. `status`, `cache`, `headers` and `body` are the first request's. */
export interface Seen {
  status?: number;
  /** The `x-nextjs-cache` header. */
  cache?: string;
  headers: Record<string, string>;
  body?: string;
  requests: Exchange[];
  /** The recorded page as it is drawn, or `null` if the visitor has none. */
  page: HTMLElement | null;
  /** Testing Library's queries, within that page. */
  inPage: ReturnType<typeof within>;
  url?: string;
  title?: string;
  originHits: string[];
  dataCache: string[];
  serverLog: string;
  browserLog: string;
  excerpt?: string;
  build?: Build;
}

/** Moves to the next step, and checks it. `claim` is what the reader sees under Run the proof. */
export type Next = (claim: string, check?: (seen: Seen) => Promise<unknown>) => Promise<void>;

type Context = Pick<StoryContext, 'canvas' | 'loaded' | 'step' | 'userEvent'>;

function see(step: Step, page: HTMLElement | null): Seen {
  const { requests = [], originHits = [], dataCache = [], serverLog = [], browserLog = [] } = step;
  const { status, headers = {}, body } = requests[0] ?? {};
  return {
    ...{ status, headers, body, requests, page, originHits, dataCache },
    cache: headers['x-nextjs-cache'],
    inPage: within(page ?? document.createElement('div')),
    url: step.page?.url,
    title: step.page?.title,
    serverLog: serverLog.join('\n'),
    browserLog: browserLog.join('\n'),
    excerpt: step.excerpt?.text,
    build: step.build,
  };
}

/** A play function that presses Next step as a reader does. It must go through every step. */
export function replay(prove: (next: Next) => Promise<void>): (context: Context) => Promise<void> {
  return async ({ canvas, loaded, step, userEvent }) => {
    const { steps }: Recording = loaded.recording;
    let position = -1;

    await prove(async (claim, check) => {
      await step(claim, async () => {
        const current = steps[++position];
        if (!current) throw new Error(`The recording has only ${steps.length} steps.`);
        if (position > 0) await userEvent.click(canvas.getByText('Next step'));
        const shown = await canvas.findByText(current.label, { selector: '[aria-current=step] *' });
        await expect(shown).toBeVisible();
        await check?.(see(current, canvas.queryByLabelText('Recorded page')));
      });
    });
    await expect(position + 1, 'steps that the proof went through').toBe(steps.length);
  };
}
