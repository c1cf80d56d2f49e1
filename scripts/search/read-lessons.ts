import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toId } from 'storybook/internal/csf';
import type { Recording } from '../../mocks/recording.ts';
import type { LessonText } from '../../src/search/lesson-text.ts';
import { readPage } from './read-page.ts';
import { readStories } from './read-stories.ts';

export const STORIES = join(import.meta.dirname, '../../stories');
export const RECORDINGS = join(import.meta.dirname, '../../mocks/recordings');

// A log also holds what the app printed on purpose.
const IS_ERROR = /⨯|⚠|error|warning|deprecated/i;

const readIfThere = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function recordedErrors(recording: string): string[] {
  const json = readIfThere(join(RECORDINGS, `${recording}.json`));
  // The story's own test reports a missing recording.
  if (!json) return [];
  const { steps }: Recording = JSON.parse(json);
  return steps.flatMap(({ build, serverLog = [], browserLog = [] }) => [
    ...(build?.error?.split('\n') ?? []),
    ...[...serverLog, ...browserLog].filter((line) => IS_ERROR.test(line)),
  ]);
}

function readLesson(file: string): LessonText {
  const { title, stories } = readStories(readFileSync(file, 'utf8'), file);
  const page = readPage(readIfThere(file.replace(/\.stories\.tsx$/, '.mdx')));
  const demos = stories.map(({ exportName, recording, errors, ...story }) => ({
    ...story,
    prose: page.demos.get(exportName) ?? '',
    errors: [...new Set([...errors, ...(recording ? recordedErrors(recording) : [])])],
  }));
  return { title, id: toId(title, 'docs'), answer: page.answer, prose: page.prose, demos };
}

/** The text of every lesson, from its stories, its page and its recordings. */
export function readLessons(): LessonText[] {
  return globSync('**/*.stories.tsx', { cwd: STORIES })
    .toSorted()
    .map((file) => readLesson(join(STORIES, file)))
    .filter(({ title }) => !title.startsWith('Start/'));
}
