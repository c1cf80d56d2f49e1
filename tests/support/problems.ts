import type { BrowserContext } from '@playwright/test';
import { isFirefoxNoise } from './firefox.ts';

/** Collects what must never happen on the site: errors, missing files, requests to other origins. */
export function collectProblems(context: BrowserContext): string[] {
  const { origin } = new URL(process.env.SITE_URL!);
  const problems: string[] = [];
  const add = (problem: string) => problems.includes(problem) || problems.push(problem);

  const isFirefox = context.browser()?.browserType().name() === 'firefox';
  context.on('weberror', (event) => {
    const error = String(event.error().stack || event.error());
    if (!(isFirefox && isFirefoxNoise(error))) add(`Page error: ${error}`);
  });
  context.on('console', (message) => {
    // The browser logs every failed request, and demos fail theirs on purpose.
    if (message.text().startsWith('Failed to load resource')) return;
    // Chromium's note on a rule in Storybook's own stylesheet.
    if (message.text().startsWith('The `position-visibility: anchors-visible` value')) return;
    if (['error', 'warning'].includes(message.type())) add(`Console: ${message.text()}`);
  });
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (/^(http|ws)/.test(url.protocol) && url.origin !== origin) {
      add(`Request to another origin: ${url}`);
    }
  });
  context.on('response', (response) => {
    const isDemoRequest = 'x-demo-request' in response.request().headers();
    if (response.status() >= 400 && !isDemoRequest) {
      add(`${response.status()} for ${response.url()}`);
    }
  });
  return problems;
}
