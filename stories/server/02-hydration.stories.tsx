import { expect } from 'storybook/test';
import preview from '#.storybook/preview';
import { Basket } from '#examples/server/hydration/Basket.tsx';
import { hydratePage } from '#examples/server/hydration/client.tsx';
import { EmailField } from '#examples/server/hydration/EmailField.tsx';
import { EmailField as BrokenEmailField } from '#examples/server/hydration/EmailField.broken.tsx';
import { Language } from '#examples/server/hydration/Language.tsx';
import { Language as BrokenLanguage } from '#examples/server/hydration/Language.broken.tsx';
import { OpenedAt } from '#examples/server/hydration/OpenedAt.tsx';
import { OpenedAt as BrokenOpenedAt } from '#examples/server/hydration/OpenedAt.broken.tsx';
import { renderPage } from '#examples/server/hydration/server.tsx';
import { HtmlPage } from '../../src/server/HtmlPage';
import { withServer } from '../../src/server/session';
import { hydrate, responseTo } from './server-steps';

const meta = preview.meta({
  title: 'Server/Hydration',
  tags: ['server'],
  decorators: [withServer],
  parameters: { instruments: { network: true } },
});

const entries = { server: renderPage, client: hydratePage };
const TEXT_MISMATCH = "Hydration failed because the server rendered text didn't match the client";

export const InertUntilHydrated = meta.story({
  name: 'Server HTML is inert until it is hydrated',
  parameters: {
    instruments: { network: { held: true } },
    symptoms: [
      'The page is visible, but its buttons do nothing for the first seconds',
      'This root received an early update, before anything was able hydrate',
    ],
  },
  render: () => <HtmlPage app={Basket} {...entries} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    const button = await canvas.findByRole('button', { name: 'Add a loaf' });
    await step('The button is there before the script is, and does nothing', async () => {
      await userEvent.click(button);
      await expect(demo.network.pending).toContain('GET /client.js');
      await expect(canvas.getByText('In your basket: 0')).toBeVisible();
    });
    await step('The script arrives. React keeps the same DOM, and the click is lost', async () => {
      await hydrate(demo);
      await expect(canvas.getByRole('button', { name: 'Add a loaf' })).toBe(button);
      await expect(canvas.getByText('In your basket: 0')).toBeVisible();
    });
    await step('Now the button works', async () => {
      await userEvent.click(button);
      await expect(canvas.getByText('In your basket: 1')).toBeVisible();
    });
  },
});

export const DateMismatch = meta.story({
  name: 'The time has moved on when the browser renders',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "Hydration failed because the server rendered HTML didn't match the client. As a result this tree will be regenerated on the client",
      'Text content does not match server-rendered HTML',
      'The date or time differs between the server and the browser',
      'Hydration failed because the initial UI does not match what was rendered on the server',
      'There was an error while hydrating but React was able to recover by instead client rendering the entire root',
      'A timestamp flickers on load, with a warning that the server and the client rendered different text',
    ],
  },
  render: () => <HtmlPage app={BrokenOpenedAt} {...entries} />,
  play: async ({ canvas, demo, step }) => {
    const fromServer = await canvas.findByText(/Opened at/);
    await step('The server writes its time into the HTML', async () => {
      await expect(fromServer).toHaveTextContent('12:00:00.000');
    });
    await step('The browser gets another, and React reports the difference', async () => {
      await hydrate(demo);
      await demo.log.expectError(TEXT_MISMATCH);
    });
    await step('React throws the server’s DOM away and builds its own', async () => {
      await expect(fromServer).not.toBeInTheDocument();
      await expect(canvas.getByText('Opened at 12:00:00.300')).toBeVisible();
    });
  },
});

export const DateInEffect = meta.story({
  name: 'An effect reads the time after hydration',
  render: () => <HtmlPage app={OpenedAt} {...entries} />,
  play: async ({ canvas, demo, step }) => {
    const fromServer = await canvas.findByText(/Opened at/);
    await step('Both sides first render the placeholder', async () => {
      await expect(fromServer).toHaveTextContent('Opened at …');
    });
    await step('The effect then puts the time into the server’s own element', async () => {
      await hydrate(demo);
      await expect(await canvas.findByText('Opened at 12:00:00.300')).toBe(fromServer);
    });
  },
});

export const RandomMismatch = meta.story({
  name: 'A random id differs, and React does not repair it',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "A tree hydrated but some attributes of the server rendered HTML didn't match the client properties. This won't be patched up",
      'Prop `className` did not match. Server: Client:',
      'Math.random() gives one value on the server and another on the client',
    ],
  },
  render: () => <HtmlPage app={BrokenEmailField} {...entries} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('React warns that an attribute differs', async () => {
      await hydrate(demo);
      await demo.log.expectError("some attributes of the server rendered HTML didn't match");
    });
    await step('The field keeps the server’s id', async () => {
      const { id } = canvas.getByLabelText('Email');
      await expect(await responseTo(demo)).toContain(`id="${id}"`);
    });
    await step('So the button, which has the browser’s id, cannot find it', async () => {
      const button = canvas.getByRole('button', { name: 'Go to the field' });
      await userEvent.click(button);
      await expect(button).toHaveFocus();
    });
  },
});

export const StableId = meta.story({
  name: 'useId gives both sides the same id',
  render: () => <HtmlPage app={EmailField} {...entries} />,
  play: async ({ canvas, demo, step, userEvent }) => {
    await step('The page hydrates with no warning, and the button finds the field', async () => {
      await hydrate(demo);
      await userEvent.click(canvas.getByRole('button', { name: 'Go to the field' }));
      await expect(canvas.getByLabelText('Email')).toHaveFocus();
    });
  },
});

export const WindowMismatch = meta.story({
  name: 'A typeof window check renders two different pages',
  tags: ['pitfall'],
  parameters: {
    symptoms: [
      "Reading the theme from localStorage, or the window's width, gives a mismatch error on refresh",
      'Expected server HTML to contain a matching <div>',
      'Dark mode or the signed-in state gives a hydration error',
      'Extra attributes from the server, and suppressHydrationWarning',
    ],
  },
  render: () => <HtmlPage app={BrokenLanguage} {...entries} />,
  play: async ({ canvas, demo, step }) => {
    await step('The server has no window, and takes one branch', async () => {
      await expect(await canvas.findByText('Your language: unknown')).toBeVisible();
    });
    await step('The browser takes the other, and hydration fails', async () => {
      await hydrate(demo);
      await demo.log.expectError(TEXT_MISMATCH);
      await expect(canvas.getByText(`Your language: ${navigator.language}`)).toBeVisible();
    });
  },
});

export const ServerSnapshot = meta.story({
  name: 'A server snapshot is used for hydration too',
  parameters: { symptoms: ['Missing getServerSnapshot. Will revert to client rendering'] },
  render: () => <HtmlPage app={Language} {...entries} />,
  play: async ({ canvas, demo, step }) => {
    const fromServer = await canvas.findByText(/Your language/);
    await step('The server renders its snapshot', async () => {
      await expect(fromServer).toHaveTextContent('Your language: unknown');
    });
    await step('The browser hydrates with it, then updates the same element', async () => {
      await hydrate(demo);
      await expect(canvas.getByText(`Your language: ${navigator.language}`)).toBe(fromServer);
    });
  },
});
