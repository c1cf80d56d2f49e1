import { useOf } from '@storybook/addon-docs/blocks';
import type { PreparedStory } from 'storybook/internal/types';
import type { SourceFile } from '../../demo/example-module';
import type { LessonParameters } from '../addon-demo';
import { useSources } from '../source/use-sources';
import { useStoryRun, type StoryRun } from './use-story-run';

export interface PageDemo {
  story: PreparedStory;
  run: StoryRun;
  files: SourceFile[];
}

/** Runs the story that a page names with `of={stories.Name}`. */
export function useDemo(of: unknown): PageDemo {
  if (!of) throw new Error('This page names a story that its stories file does not export.');
  const { story } = useOf(of as never, ['story']) as { story: PreparedStory };
  const run = useStoryRun(story);
  const { extraSources = [] } = story.parameters as LessonParameters;
  return { story, run, files: [...extraSources, ...useSources(run.context?.demo)] };
}
