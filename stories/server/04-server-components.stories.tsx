import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Discussion } from '#examples/server/server-components/Discussion.tsx';
import { PostPage } from '#examples/server/server-components/PostPage.tsx';
import { Quiz } from '#examples/server/server-components/Quiz.tsx';
import { Quiz as BrokenQuiz } from '#examples/server/server-components/Quiz.broken.tsx';
import { Teaser } from '#examples/server/server-components/Teaser.tsx';
import { Teaser as BrokenTeaser } from '#examples/server/server-components/Teaser.broken.tsx';
import { Values } from '#examples/server/server-components/Values.tsx';
import { ServerComponents } from '../../src/server/ServerComponents';
import { withServer } from '../../src/server/session';
import { answer, responseTo, serverCalls, tabOf } from './server-steps';

const meta = preview.meta({
  title: 'Server/Server Components',
  tags: ['server'],
  decorators: [withServer],
  parameters: { instruments: { network: true } },
});

export const AsyncComponent = meta.story({
  name: 'An async component runs on the server, and only its output is sent',
  parameters: {
    symptoms: [
      'An unknown Component is an async Client Component. Only Server Components can be async at the moment',
      'async/await is not yet supported in Client Components',
      'Hooks are not supported inside an async component',
      'My console.log shows in the terminal and not in the browser',
    ],
  },
  render: () => <ServerComponents page={PostPage} paused />,
  play: async ({ canvas, demo, step }) => {
    const { stream } = await tabOf(demo);
    await step('The server, not the browser, asks for the post', async () => {
      await expect(serverCalls(demo)).toEqual(['/api/posts/1']);
    });
    await step('Two rows give the page, with a gap where the article will go', async () => {
      stream.step();
      stream.step();
      await expect(await canvas.findByText('Loading post…')).toBeVisible();
      await expect(stream.received[1]).toContain('"children":"$L2"');
    });
    await step('Row 2 fills the gap', async () => {
      await answer(demo);
      stream.step();
      await expect(await canvas.findByText('A starter in five days')).toBeVisible();
      await expect(stream.received[2]).toMatch(/^2:.*A starter in five days/);
    });
    await step('Neither the component nor the fields that it left out were sent', async () => {
      await expect(await responseTo(demo)).not.toMatch(/Article|likes|Flour/);
    });
  },
});

export const HookOnServer = meta.story({
  name: 'A Server Component cannot use state',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'You\'re importing a component that needs `useState`. This React Hook only works in a Client Component. To fix, mark the file (or its parent) with the "use client" directive',
      'createContext only works in Client Components',
      'useEffect does not work in my app router page',
      'I cannot use useState or other hooks in my Next.js page',
    ],
  },
  render: () => <ServerComponents page={BrokenTeaser} firstFile="LikeButton.broken.tsx" />,
  play: async ({ canvas, demo, step }) => {
    await step(
      'With no directive the button runs on the server, where React has no useState',
      async () => {
        await answer(demo);
        await demo.log.expectError('useState) is not a function', 'useState is not a function');
        await expect(await canvas.findByRole('alert')).toHaveTextContent('useState');
      },
    );
  },
});

export const ClientBoundary = meta.story({
  name: "'use client' sends a reference and props instead",
  parameters: { symptoms: ["Where do I have to put 'use client'?"] },
  render: () => <ServerComponents page={Teaser} firstFile="LikeButton.tsx" />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The rows name the file and carry its props, but have no button', async () => {
      await answer(demo);
      const rows = await responseTo(demo);
      await expect(rows).toMatch(/:I\[.*\n.*\{"initial":12\}/s);
      await expect(rows).toContain('LikeButton.tsx');
      await expect(rows).not.toContain('"button"');
    });
    await step('The browser renders it, and it has state there', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: '12 likes' }));
      await expect(canvas.getByRole('button', { name: '13 likes' })).toBeVisible();
    });
  },
});

export const HandlerOnServer = meta.story({
  name: 'A Server Component cannot have an event handler',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      'onClick does not work in a Server Component',
      'If you need interactivity, consider converting part of this to a Client Component',
    ],
  },
  render: () => <ServerComponents page={BrokenQuiz} />,
  play: async ({ canvas, demo, step }) => {
    await step('React cannot write the function into a row, and says so', async () => {
      await answer(demo);
      await demo.log.expectError('Event handlers cannot be passed to Client Component props');
      await expect(await canvas.findByRole('alert')).toHaveTextContent('onClick');
    });
  },
});

export const ServerChildren = meta.story({
  name: 'A Client Component takes the click, and server children',
  parameters: { symptoms: ['How do I put a Server Component inside a Client Component?'] },
  render: () => <ServerComponents page={Quiz} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The server renders the answer, although it is not shown yet', async () => {
      await answer(demo);
      await expect(await responseTo(demo)).toContain('A soft crust can still rise.');
      await expect(canvas.queryByText('A soft crust can still rise.')).not.toBeInTheDocument();
    });
    await step('A click shows it, with no further request', async () => {
      await userEvent.click(await canvas.findByRole('button', { name: 'Show the answer' }));
      await expect(canvas.getByText('A soft crust can still rise.')).toBeVisible();
      await expect(demo.network.calls).toEqual(['GET /', 'GET /api/posts/2']);
    });
  },
});

export const WhatCanCross = meta.story({
  name: 'Data crosses the boundary, but functions and instances do not',
  parameters: {
    instruments: { network: false },
    symptoms: [
      'Only plain objects, and a few built-ins, can be passed to Client Components from Server Components. Classes or null prototypes are not supported',
      'Passing a function or a database model as a prop from the server fails',
    ],
  },
  render: () => <ServerComponents page={Values} />,
  play: async ({ canvas, demo, step }) => {
    await step('An object, a Date, a Map and a bigint arrive as what they were', async () => {
      const lines = await canvas.findAllByText(/arrived as/);
      await expect(lines.map((line) => line.textContent)).toEqual([
        'object arrived as Object',
        'Date arrived as Date',
        'Map arrived as Map',
        'bigint arrived as BigInt',
      ]);
    });
    await step('React refuses the function and the class instance', async () => {
      await demo.log.expectError('Functions cannot be passed directly to Client Components');
      await demo.log.expectError('Only plain objects, and a few built-ins, can be passed');
      const alerts = canvas.getAllByRole('alert').map((alert) => alert.textContent);
      await expect(alerts).toEqual(['function was refused', 'instance was refused']);
    });
  },
});

export const StreamedPromise = meta.story({
  name: 'A promise crosses now, and its value follows',
  render: () => <ServerComponents page={Discussion} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const { stream } = await tabOf(demo);
    await step('The page is sent at once, with a reference for the promise', async () => {
      await expect(await canvas.findByText('Loading comments…')).toBeVisible();
      await expect(stream.received.at(-1)).toMatch(/"promise":"\$@\w+"/);
    });
    await step('The comments come as data, in a later row of the same response', async () => {
      await answer(demo);
      await expect(stream.received.at(-1)).toMatch(/^\w+:\[\{"id":1,/);
      await expect(await canvas.findAllByRole('listitem')).toHaveLength(2);
    });
    await step('The Client Component can work with them', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Reverse the order' }));
      await expect(canvas.getAllByRole('listitem')[0]).toHaveTextContent('Rye flour');
    });
  },
});
