import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { assertFits } from '../src/assert-fits';
import { storybookTheme, systemScheme } from '../src/styles/storybook-theme';

addons.setConfig({ theme: storybookTheme('system') });

// Keeps Storybook's own chrome in step with the toolbar's theme.
addons.register('proven-react/theme', (api) => {
  let choice = 'system';
  const apply = (): void => api.setOptions({ theme: storybookTheme(choice) });

  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
    api.on(event, ({ globals }: { globals: { theme: string } }) => {
      choice = globals.theme;
      apply();
    });
  }
  systemScheme.addEventListener('change', apply);
});

// After a link with a #hash, Storybook pushes the same address again, so Back would do nothing.
const pushState = history.pushState.bind(history);
const pushUnlessRepeated: History['pushState'] = (state, unused, url) => {
  const isRepeat = new URL(url ?? '', location.href).href === location.href;
  if (isRepeat) history.replaceState(state, unused, url);
  else pushState(state, unused, url);
};
assertFits(
  Reflect.set(history, 'pushState', pushUnlessRepeated),
  '.storybook/manager.ts',
  'history.pushState to be replaceable',
);
