import type { NextConfig } from 'next';
import main from '../next-app/next.config';

/** The main app's settings and its `@/` imports. */
export const sharedConfig: NextConfig = {
  ...main,
  typescript: {
    ...main.typescript,
    tsconfigPath: '../../next-app/tsconfig.json',
  },
};
