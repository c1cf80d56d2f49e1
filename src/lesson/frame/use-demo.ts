import { useOf } from '@storybook/addon-docs/blocks';
import { useMemo } from 'react';
import type { PreparedStory, StoryContext } from 'storybook/internal/types';
import type { SourceFile } from '../../demo/example-module';
import { sourcesOf } from '../../demo/story-sources';
import type { LessonParameters } from '../addon-demo';
import { useStoryRun, type StoryRun } from './use-story-run';

export interface PageDemo {
  story: PreparedStory;
  run: StoryRun;
  files: SourceFile[];
}

function filesOf(story: PreparedStory, context: StoryContext | undefined): SourceFile[] {
  if (!context) return [];
  const { extraSources = [] } = story.parameters as LessonParameters;
  // A loader can supply files too.
  const loaded: SourceFile[] = context.loaded.sources ?? [];
  return [...extraSources, ...loaded, ...sourcesOf(() => story.undecoratedStoryFn(context))];
}

/** Runs the story that a page names with `of={stories.Name}`. */
export function useDemo(of: unknown): PageDemo {
  if (!of) throw new Error('This page names a story that its stories file does not export.');
  const { story } = useOf(of as never, ['story']) as { story: PreparedStory };
  const run = useStoryRun(story);
  return { story, run, files: useMemo(() => filesOf(story, run.context), [story, run.context]) };
}
