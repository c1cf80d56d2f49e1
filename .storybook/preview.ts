import addonA11y from '@storybook/addon-a11y';
import type AddonDocs from '@storybook/addon-docs';
import * as docsAnnotations from '@storybook/addon-docs/preview';
import { definePreview } from '@storybook/react-vite';
import addonMsw from 'msw-storybook-addon';
import { definePreviewAddon } from 'storybook/internal/csf';
import { startWorker } from '../mocks/worker';
import { assertFits } from '../src/assert-fits';
import { addonDemo } from '../src/lesson/addon-demo';
import { addonTheme } from '../src/lesson/addon-theme';
import { LessonPage } from '../src/lesson/page/lazy-page';
import '../src/styles/base.css';

// As `addonDocs()`, whose module would put the whole docs renderer into every story's download.
const addonDocs: typeof AddonDocs = () => definePreviewAddon(docsAnnotations);
assertFits(
  docsAnnotations.parameters.docs.renderer,
  '.storybook/preview.ts',
  "the docs addon's preview file to name its renderer",
);

// Each theme costs a snapshot of every story. The local suite compares both.
const chromaticThemes: string = import.meta.env.STORYBOOK_CHROMATIC_THEMES || 'light';
const chromaticModes = chromaticThemes.split(',').map((name) => {
  const theme = name.trim();
  if (theme === 'light' || theme === 'dark') return [theme, { theme, still: true }];
  throw new Error(`STORYBOOK_CHROMATIC_THEMES takes light, dark or light,dark, not "${name}".`);
});

export default definePreview({
  addons: [addonDocs(), addonA11y(), addonMsw(startWorker), addonTheme(), addonDemo()],
  parameters: {
    a11y: { test: 'error' },
    chromatic: { modes: Object.fromEntries(chromaticModes) },
    controls: { disableSaveFromUI: true },
    docs: {
      container: LessonPage,
      source: { type: 'code' },
    },
  },
});
