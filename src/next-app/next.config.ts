import type { NextConfig } from 'next';

const config: NextConfig = {
  // `npm run typecheck` checks the types, once for all the apps.
  typescript: { ignoreBuildErrors: true },
  // Load each route when it is first asked for, for a quick start.
  experimental: { preloadEntriesOnStart: false },
};

export default config;
