import addonA11y from '@storybook/addon-a11y';
import addonDocs from '@storybook/addon-docs';
import { definePreview } from '@storybook/react-vite';
import addonMsw from 'msw-storybook-addon';
import { lazy } from 'react';
import { startWorker } from '../mocks/worker';
import { addonDemo } from '../src/lesson/addon-demo';
import { addonTheme } from '../src/lesson/addon-theme';
import '../src/styles/base.css';

export default definePreview({
  addons: [addonDocs(), addonA11y(), addonMsw(startWorker), addonTheme(), addonDemo()],
  parameters: {
    a11y: { test: 'error' },
    chromatic: {
      modes: { light: { theme: 'light', still: true }, dark: { theme: 'dark', still: true } },
    },
    controls: { disableSaveFromUI: true },
    docs: {
      // Lazy, so that a story on its own loads none of the page parts.
      container: lazy(() => import('../src/lesson/page/LessonPage')),
      source: { type: 'code' },
    },
  },
});
