import addonA11y from '@storybook/addon-a11y';
import type AddonDocs from '@storybook/addon-docs';
import * as docsAnnotations from '@storybook/addon-docs/preview';
import { definePreview } from '@storybook/react-vite';
import addonMsw from 'msw-storybook-addon';
import { definePreviewAddon } from 'storybook/internal/csf';
import { startWorker } from '../mocks/worker';
import { addonDemo } from '../src/lesson/addon-demo';
import { addonTheme } from '../src/lesson/addon-theme';
import { LessonPage } from '../src/lesson/page/lazy-page';
import '../src/styles/base.css';

// As `addonDocs()`, whose module would put the whole docs renderer into every story's download.
const addonDocs: typeof AddonDocs = () => definePreviewAddon(docsAnnotations);

export default definePreview({
  addons: [addonDocs(), addonA11y(), addonMsw(startWorker), addonTheme(), addonDemo()],
  parameters: {
    a11y: { test: 'error' },
    chromatic: {
      modes: { light: { theme: 'light', still: true }, dark: { theme: 'dark', still: true } },
    },
    controls: { disableSaveFromUI: true },
    docs: {
      container: LessonPage,
      source: { type: 'code' },
    },
  },
});
