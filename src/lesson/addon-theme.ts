import { definePreviewAddon, type PreviewAddon } from 'storybook/internal/csf';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import './still.css';

/** The toolbar's light and dark switch. The colours themselves are in `tokens.css`. */
export function addonTheme(): PreviewAddon {
  // A decorator would miss pages that have no story on them.
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
    addons.getChannel().on(event, ({ globals }: { globals: { theme: string; still: boolean } }) => {
      document.documentElement.dataset.theme = globals.theme;
      document.documentElement.toggleAttribute('data-still', globals.still);
    });
  }

  return definePreviewAddon({
    initialGlobals: { theme: 'system' },
    globalTypes: {
      theme: {
        description: 'Colour theme',
        toolbar: {
          dynamicTitle: true,
          items: [
            { value: 'system', title: 'System theme', icon: 'mirror' },
            { value: 'light', title: 'Light', icon: 'sun' },
            { value: 'dark', title: 'Dark', icon: 'moon' },
          ],
        },
      },
    },
  });
}
