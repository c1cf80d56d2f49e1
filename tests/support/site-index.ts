import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StoryIndex } from 'storybook/internal/types';

export const SITE_FOLDER = join(import.meta.dirname, '../../storybook-static');

const file = join(SITE_FOLDER, 'index.json');
// A build that fails has written the index already.
if (!existsSync(join(SITE_FOLDER, 'iframe.html')))
  throw new Error('There is no built site. Run "npm run build" first.');

export const index: StoryIndex = JSON.parse(readFileSync(file, 'utf8'));
export const stories = Object.values(index.entries).filter(({ type }) => type === 'story');
export const pages = Object.values(index.entries).filter(({ type }) => type === 'docs');
