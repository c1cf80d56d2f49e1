import { create, type ThemeVars } from 'storybook/theming';

export const systemScheme = matchMedia('(prefers-color-scheme: dark)');

const brand = { brandTitle: 'Proven React', brandUrl: './', brandTarget: '_self' };

// Storybook computes with these colours, so it cannot take the variables of tokens.css.
const light = create({
  ...brand,
  base: 'light',
  colorSecondary: '#0a63c9',
  appBg: '#f6f7fa',
  appBorderColor: '#e2e5ec',
  textColor: '#1a1f2b',
  textMutedColor: '#566074',
  barSelectedColor: '#0a63c9',
});

const dark = create({
  ...brand,
  base: 'dark',
  colorSecondary: '#74b4ff',
  appBg: '#0e1117',
  appContentBg: '#12151c',
  appPreviewBg: '#12151c',
  appBorderColor: '#2a303d',
  barBg: '#12151c',
  inputBg: '#191d26',
  textColor: '#e7eaf0',
  textMutedColor: '#9ca6b8',
  barSelectedColor: '#74b4ff',
});

/** The theme of Storybook's own interface, for the toolbar's `system`, `light` or `dark`. */
export function storybookTheme(choice: string | undefined): ThemeVars {
  if (choice === 'light') return light;
  return choice === 'dark' || systemScheme.matches ? dark : light;
}
