import { scenario } from '../../scenario.ts';

scenario(
  'missing-fallback',
  { app: 'next-variants/missing-fallback', files: ['pages/[id].tsx'] },
  ({ build }) => build('Build the app'),
);
